import type { Generate } from 'typedrill'

export const generate: Generate = ({ properties, object, anyValue }) => {
  const all = properties(0, 4, { value: anyValue })
  return {
    type: `Booleanify<${object(all, { named: true })}>`,
    expected: object(all.map((one) => ({ ...one, type: 'boolean' }))),
  }
}
