import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, list, pick, text, literal }) => {
  const parts = list(() => pick<string | number>([text('rowF:', 0, 3), int(0, 99)]), 0, 8)
  const separator = pick([':', ', ', ''])
  return {
    type: `Join<${pick(['', 'readonly '])}${literal(parts)}, ${literal(separator)}>`,
    expected: literal(parts.join(separator)),
  }
}
