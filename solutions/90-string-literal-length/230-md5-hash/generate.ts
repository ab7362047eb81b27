import type { Generate } from 'typedrill'

export const keep = 84

const digits = '0123456789abcdefABCDEF'
// The neighbours of the digits, what a number may hold, and what changes case into hex digits.
const strangers = 'gGhHxXOozZ/:@`-+._ \n\tnéａ٣ﬀ🌱'

export const generate: Generate = ({ text, pick, nearMiss, feature, literal }) => {
  const good = text(pick([digits, digits, '0123456789', 'abcdef', 'ABCDEF']), 32, 32)
  const at = pick([0, 1, 2, 3, 7, 8, 15, 16, 23, 28, 29, 30, 31])
  const length = pick([0, 1, 8, 16, 24, 28, 30, 31, 33, 34, 36, 40, 48, 63, 64])
  const stranger = pick([...strangers])
  const [kind, hash] = pick([
    ['valid', good],
    [`a stranger at ${at}`, [...good].with(at, pick([...strangers])).join('')],
    [`${length} long`, text(digits, length, length)],
    [`the stranger ${stranger}`, [...good].with(at, stranger).join('')],
    ['a near miss', nearMiss(good, strangers)],
  ])
  feature(kind)
  return { type: `IsMd5<${literal(hash)}>`, expected: literal(/^[0-9a-fA-F]{32}$/.test(hash)) }
}
