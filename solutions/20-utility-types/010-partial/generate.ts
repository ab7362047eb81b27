import type { Generate } from 'typedrill'

export const generate: Generate = ({ chance, value, properties, object, tuple }) => {
  // Tuples are slow to compare when they hold objects or functions, so few do.
  const item = (): string =>
    value({ only: chance(0.05) ? ['object', 'function', 'tuple'] : ['primitive', 'literal', 'nullable'] })
  if (chance(0.25)) return { type: `MyPartial<${tuple(0, 5, { item, optional: true }).source}>` }
  const all = properties(0, 4, { value: () => value({ also: ['any', 'unknown', 'never'] }) })
  return {
    type: `MyPartial<${object(all, { named: true })}>`,
    expected: object(all.map((one) => ({ ...one, optional: true }))),
  }
}
