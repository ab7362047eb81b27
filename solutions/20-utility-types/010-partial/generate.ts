import type { Generate } from 'typedrill'

export const generate: Generate = ({ chance, value, properties, object, tuple, anyValue }) => {
  // A property is lost where `keyof` is taken apart, as the index signature's `string` swallows its key.
  if (chance(0.01)) return { type: "MyPartial<{ [key: string]: unknown; id: 7 }>['id']", expected: '7 | undefined' }
  // Tuples are slow to compare when they hold objects or functions, so few do.
  const item = (): string =>
    value({ only: chance(0.05) ? ['object', 'function', 'tuple'] : ['primitive', 'literal', 'nullable'] })
  if (chance(0.25)) return { type: `MyPartial<${tuple(0, 5, { item, optional: true }).source}>` }
  const all = properties(0, 4, { value: anyValue })
  return {
    type: `MyPartial<${object(all, { named: true })}>`,
    expected: object(all.map((one) => ({ ...one, optional: true }))),
  }
}
