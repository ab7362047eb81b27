import type { Generate } from 'typedrill'
import { DIGITS, STRANGERS } from '../hex-digits.ts'

export const generate: Generate = ({ text, pick, size, among, feature, literal, chance, padded, each }) => {
  if (chance(0.05)) return { type: `IsHex<${literal(chance(0.5) ? padded('1b') : each(['-1', '+1', '1.5', '1e3', '1e-3', '0x1', '1_0', '1n']))}>` }
  if (size('a stranger at the far end', 0, 0, 1) > 0) return { type: `IsHex<'${'a'.repeat(39)}g'>`, expected: 'false' }
  const length = size('length', 0, 6, 38)
  const good = [...text(pick([DIGITS, DIGITS, '0123456789']), length, length)]
  const stranger = pick(['', pick([...STRANGERS, '0x', '0X', 'e+', 'e-'])])
  const command = among(good, stranger).join('')
  feature(stranger || `starts with ${command[0]}`)
  if (stranger) feature(`first ${command.startsWith(stranger)}, last ${command.endsWith(stranger)}`)
  return { type: `IsHex<${literal(command)}>`, expected: literal(/^[0-9a-fA-F]+$/.test(command)) }
}
