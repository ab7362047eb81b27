import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const stages = list(() => pick(['raw', 'tiff', 'jpeg', 0, 400, true]), 0, 12)
  return {
    type: `Last<${pick(['', 'readonly '])}${literal(stages)}>`,
    expected: stages.length === 0 ? 'never' : literal(stages.at(-1)),
  }
}
