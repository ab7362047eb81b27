import type { Generate } from 'typedrill'
import { DIGITS, STRANGERS } from '../hex-digits.ts'

export const keep = 100

export const generate: Generate = ({ text, pick, nearMiss, feature, literal, padded }) => {
  const good = text(pick([DIGITS, DIGITS, '0123456789', 'abcdef', 'ABCDEF']), 32, 32)
  const at = pick([0, 1, 2, 3, 7, 8, 15, 16, 23, 28, 29, 30, 31])
  const length = pick([0, 1, 8, 16, 24, 28, 30, 31, 33, 34, 36, 40, 48, 63, 64])
  const stranger = pick([...STRANGERS])
  const [kind, hash] = pick([
    ['valid', good],
    [`a stranger at ${at}`, [...good].with(at, pick([...STRANGERS])).join('')],
    [`${length} long`, text(DIGITS, length, length)],
    [`the stranger ${stranger}`, [...good].with(at, stranger).join('')],
    ['padded', padded(good)],
    ['a near miss', nearMiss(good, STRANGERS)],
  ])
  feature(kind)
  return { type: `IsMd5<${literal(hash)}>`, expected: literal(/^[0-9a-fA-F]{32}$/.test(hash)) }
}
