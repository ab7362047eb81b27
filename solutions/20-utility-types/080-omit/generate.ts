import type { Generate } from 'typedrill'

export const generate: Generate = ({ some, keys, value, properties, object, union }) => {
  const all = properties(0, 4, { value: () => value({ also: ['any', 'unknown', 'never'] }) })
  const names = [...some(all, 0, 3).map(({ key }) => key), ...keys(0, 1)].map(({ type }) => type)
  return {
    type: `MyOmit<${object(all, { named: true })}, ${union(names)}>`,
    expected: object(all.filter(({ key }) => !names.includes(key.type))),
  }
}
