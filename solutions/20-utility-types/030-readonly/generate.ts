import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, chance, value, properties, object, tuple, group, anyValue }) => {
  // A property is lost where `keyof` is taken apart, as the index signature's `string` swallows its key.
  if (chance(0.01)) return { type: "MyReadonly<{ [key: string]: unknown; id: 7 }>['id']", expected: '7' }
  // Tuples are slow to compare when they hold objects or functions, so few do.
  const item = (): string =>
    value({ only: chance(0.05) ? ['object', 'function', 'tuple'] : ['primitive', 'literal', 'nullable'] })
  if (chance(0.1)) return { type: `MyReadonly<${pick(['', 'readonly '])}${group(value())}[]>` }
  if (chance(0.25)) {
    const { source, readonly } = tuple(0, 4, { item, optional: true, rest: 'anywhere' })
    return { type: `MyReadonly<${source}>`, expected: readonly ? source : `readonly ${source}` }
  }
  const all = properties(0, 4, { value: anyValue })
  return {
    type: `MyReadonly<${object(all, { named: true })}>`,
    expected: object(all.map((one) => ({ ...one, readonly: true }))),
  }
}
