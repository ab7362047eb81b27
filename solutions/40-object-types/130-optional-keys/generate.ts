import type { Generate } from 'typedrill'

export const generate: Generate = ({ feature, properties, object, union, anyValue }) => {
  const all = properties(0, 5, { value: anyValue }).filter(
    ({ key }) => !(key.source in Object.prototype),
  )
  for (const { optional, type } of all)
    if (/^(any|unknown|never|undefined)$/.test(type)) feature(`${type}, optional ${optional}`)
  return {
    type: `OptionalKeys<${object(all, { named: true })}>`,
    expected: union(all.filter(({ optional }) => optional).map(({ key }) => key.type)),
  }
}
