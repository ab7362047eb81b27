import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, pick, size, feature, literal }) => {
  const length = size('length', 0, pick([12, 12, 39]), 40)
  feature(length % 10 === 0 || length < 13 ? `${length} long` : 'longer')
  return { type: `StringLength<${literal(phrase(length, length))}>`, expected: literal(length) }
}
