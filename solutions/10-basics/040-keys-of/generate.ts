import type { Generate } from 'typedrill'

export const generate: Generate = ({ properties, object, union, anyValue }) => {
  const all = properties(0, 5, { value: anyValue })
  return { type: `KeysOf<${object(all, { named: true })}>`, expected: union(all.map(({ key }) => key.type)) }
}
