import type { Generate } from 'typedrill'

export const generate: Generate = ({ value, properties, object, union }) => {
  const all = properties(0, 5, { value: () => value({ also: ['any', 'unknown', 'never'] }) })
  return { type: `KeysOf<${object(all, { named: true })}>`, expected: union(all.map(({ key }) => key.type)) }
}
