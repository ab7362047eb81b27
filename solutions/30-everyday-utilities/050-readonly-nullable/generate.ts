import type { Generate } from 'typedrill'

export const generate: Generate = ({ value, properties, object, union }) => {
  const all = properties(0, 4, { value: () => value({ also: ['any', 'unknown', 'never'] }) })
  return {
    type: `Debug<ReadonlyNullable<${object(all, { named: true })}>>`,
    expected: object(all.map((one) => ({ ...one, readonly: true, type: union([one.type, 'null']) }))),
  }
}
