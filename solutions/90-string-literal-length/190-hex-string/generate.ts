import type { Generate } from 'typedrill'

const digits = '0123456789abcdefABCDEF'
// The neighbours of the digits, what a number may hold, and what changes case into hex digits.
const strangers = 'gGhHxXOozZ/:@`-+._ \n\tnéａ٣ﬀ🌱'

export const generate: Generate = ({ text, pick, size, among, feature, literal }) => {
  const length = size('length', 0, 6, 38)
  const good = [...text(pick([digits, digits, '0123456789']), length, length)]
  const stranger = pick(['', pick([...strangers, '0x', '0X', 'e+', 'e-'])])
  const command = among(good, stranger).join('')
  feature(stranger || `starts with ${command[0]}`)
  if (stranger) feature(`first ${command.startsWith(stranger)}, last ${command.endsWith(stranger)}`)
  return { type: `IsHex<${literal(command)}>`, expected: literal(/^[0-9a-fA-F]+$/.test(command)) }
}
