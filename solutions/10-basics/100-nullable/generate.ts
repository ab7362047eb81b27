import type { Generate } from 'typedrill'

export const generate: Generate = ({ properties, object, union, anyValue, chance }) => {
  // A property is lost where `keyof` is taken apart, as the index signature's `string` swallows its key.
  if (chance(0.01)) return { type: "Nullable<{ [key: string]: unknown; id: 7 }>['id']", expected: '7 | null' }
  const all = properties(0, 4, { value: anyValue })
  return {
    type: `Nullable<${object(all, { named: true })}>`,
    expected: object(all.map((one) => ({ ...one, type: union([one.type, 'null']) }))),
  }
}
