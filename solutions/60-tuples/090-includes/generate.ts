import type { Generate } from 'typedrill'

// No two of these are identical, so comparing their source compares the types.
const types = ['string', "'iso'", 'number', '1', 'boolean', 'true', '1 | 2', 'any', 'unknown', 'never']

export const generate: Generate = ({ list, pick, literal }) => {
  const codecs = list(() => pick(types), 0, 10)
  const wanted = pick(types)
  return {
    type: `Includes<${pick(['', 'readonly '])}[${codecs.join(', ')}], ${wanted}>`,
    expected: literal(codecs.includes(wanted)),
  }
}
