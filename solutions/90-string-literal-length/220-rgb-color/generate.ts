import type { Generate } from 'typedrill'
import { DIGITS, STRANGERS } from '../hex-digits.ts'

export const generate: Generate = ({ text, int, pick, size, nearMiss, feature, literal, padded }) => {
  const length = pick([3, 6])
  const good = [...text(DIGITS, length, length)]
  const [at, other] = [int(0, length - 1), size('length', 0, 13, 39)]
  const [kind, colour] = pick([
    ['valid', `#${good.join('')}`],
    ['valid', `#${good.join('')}`],
    [`a stranger at ${at} of ${length}`, `#${good.with(at, pick([...STRANGERS])).join('')}`],
    [`${other} digits`, `#${text(DIGITS, other, other)}`],
    [`${length} with the wrong start`, pick(['', '##', ' #', 'a#', '0', '0x']) + good.join('')],
    ['padded', padded(`#${good.join('')}`)],
    ['a near miss', nearMiss(`#${good.join('')}`, `#${STRANGERS}`)],
  ])
  feature(kind)
  return { type: `IsRgb<${literal(colour)}>`, expected: literal(/^#([0-9a-fA-F]{3}){1,2}$/.test(colour)) }
}
