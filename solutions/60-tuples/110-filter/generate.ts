import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const toolbar = list(() => pick(['undo', 'redo', 'bold', 4, 16, true, false]), 0, 12)
  const kinds = pick([['string'], ['number'], ['boolean'], ['string', 'number']])
  return {
    type: `Filter<${pick(['', 'readonly '])}${literal(toolbar)}, ${kinds.join(' | ')}>`,
    expected: literal(toolbar.filter((item) => kinds.includes(typeof item))),
  }
}
