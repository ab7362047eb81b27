import type { Generate } from 'typedrill'

const digits = '0123456789abcdefABCDEF'
// The neighbours of the digits, what a number may hold, and what changes case into hex digits.
const strangers = 'gGhHxXOozZ/:@`-+._ \n\tnéａ٣ﬀ🌱'

export const generate: Generate = ({ text, int, pick, size, nearMiss, feature, literal }) => {
  const length = pick([3, 6])
  const good = [...text(digits, length, length)]
  const [at, other] = [int(0, length - 1), size('length', 0, 13, 39)]
  const [kind, colour] = pick([
    ['valid', `#${good.join('')}`],
    ['valid', `#${good.join('')}`],
    [`a stranger at ${at} of ${length}`, `#${good.with(at, pick([...strangers])).join('')}`],
    [`${other} digits`, `#${text(digits, other, other)}`],
    [`${length} with the wrong start`, pick(['', '##', ' #', 'a#', '0', '0x']) + good.join('')],
    ['a near miss', nearMiss(`#${good.join('')}`, `#${strangers}`)],
  ])
  feature(kind)
  return { type: `IsRgb<${literal(colour)}>`, expected: literal(/^#([0-9a-fA-F]{3}){1,2}$/.test(colour)) }
}
