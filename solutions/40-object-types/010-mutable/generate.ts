import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, chance, value, properties, object, tuple, group, anyValue }) => {
  if (chance(0.01)) return { type: 'Mutable<ArrayLike<7>>', expected: '{ length: number; [at: number]: 7 }' }
  // A property is lost where `keyof` is taken apart, as the index signature's `string` swallows its key.
  if (chance(0.01)) return { type: "Mutable<{ [key: string]: unknown; id: 7 }>['id']", expected: '7' }
  // Tuples are slow to compare when they hold objects or functions, so few do.
  const item = (): string =>
    value({ only: chance(0.05) ? ['object', 'function', 'tuple'] : ['primitive', 'literal', 'nullable'] })
  if (chance(0.1)) return { type: `Mutable<${pick(['', 'readonly '])}${group(value())}[]>` }
  if (chance(0.25)) {
    const { source } = tuple(0, 4, { item, readonly: false, optional: true, rest: 'anywhere' })
    return { type: `Mutable<${chance(0.8) ? 'readonly ' : ''}${source}>`, expected: source }
  }
  const all = properties(0, 4, { value: anyValue }).map((one) => ({
    ...one,
    readonly: chance(0.75),
  }))
  return {
    type: `Mutable<${object(all, { named: true })}>`,
    expected: object(all.map((one) => ({ ...one, readonly: false }))),
  }
}
