import type { Generate } from 'typedrill'

export const generate: Generate = ({ properties, object, union, anyValue }) => {
  const all = properties(0, 4, { value: anyValue })
  return {
    type: `Debug<ReadonlyNullable<${object(all, { named: true })}>>`,
    expected: object(all.map((one) => ({ ...one, readonly: true, type: union([one.type, 'null']) }))),
  }
}
