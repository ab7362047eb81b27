import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, list, pick, chance, size, feature, literal }) => {
  const separator = pick(['', ':', ', ', phrase(1, 3)])
  const count = size('members', 0, 5, 20)
  const parts = list(() => pick(['', '', separator, phrase(1, 3), phrase(1, 3), pick([0, 7, -1, 2.5])]), count, count)
  feature(parts.slice(0, 3).map((part) => (part === '' ? 'empty' : typeof part)).join())
  return { type: `Join<${chance(0.3) ? 'readonly ' : ''}${literal(parts)}, ${literal(separator)}>`, expected: literal(parts.join(separator)) }
}
