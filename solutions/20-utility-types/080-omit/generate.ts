import type { Generate } from 'typedrill'

export const generate: Generate = ({ some, properties, object, union, list, anyValue, otherKey }) => {
  const all = properties(0, 4, { value: anyValue })
  const names = [...some(all, 0, 3).map(({ key }) => key.type), ...list(() => otherKey(all.map(({ key }) => key)), 0, 1)]
  return {
    type: `MyOmit<${object(all, { named: true })}, ${union(names)}>`,
    expected: object(all.filter(({ key }) => !names.includes(key.type))),
  }
}
