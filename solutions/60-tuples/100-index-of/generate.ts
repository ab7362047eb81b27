import type { Generate } from 'typedrill'

// No two of these are identical, so comparing their source compares the types.
const types = ['string', "'date'", 'number', '1', 'boolean', 'true', '1 | 2', 'any', 'unknown', 'never']

export const generate: Generate = ({ list, pick, literal }) => {
  const columns = list(() => pick(types), 0, 14)
  const wanted = pick(types)
  return {
    type: `IndexOf<${pick(['', 'readonly '])}[${columns.join(', ')}], ${wanted}>`,
    expected: literal(columns.indexOf(wanted)),
  }
}
