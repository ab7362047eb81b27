import type { Generate } from 'typedrill'

export const generate: Generate = ({ value, properties, object }) => {
  const all = properties(0, 4, { value: () => value({ also: ['any', 'unknown', 'never'] }) })
  return {
    type: `Booleanify<${object(all, { named: true })}>`,
    expected: object(all.map((one) => ({ ...one, type: 'boolean' }))),
  }
}
