import type { Generate, Property } from 'typedrill'

export const generate: Generate = ({ pick, chance, value, properties, object, tuple }) => {
  // A property is lost where `keyof` is taken apart, as the index signature's `string` swallows its key.
  if (chance(0.01)) return { type: "MyRequired<{ [key: string]: unknown; id?: 7 }>['id']", expected: '7' }
  // Tuples are slow to compare when they hold objects or functions, so few do.
  const item = (): string =>
    value({ only: chance(0.05) ? ['object', 'function', 'tuple'] : ['primitive', 'literal', 'nullable'] })
  const present = (): string => value({ without: ['nullish'] })
  if (chance(0.25)) return { type: `MyRequired<${tuple(0, 5, { item, optional: true }).source}>` }
  const all = properties(0, 4, { value: () => (chance(0.1) ? 'null' : present()) }).map((one) =>
    !one.optional && one.key.kind !== 'inherited' && chance(0.15) ? { ...one, type: pick(['undefined', 'any', 'unknown', 'never']) } : one,
  )
  const required = (one: Property): Property =>
    one.optional ? { ...one, optional: false, type: one.type.replace(/ \| undefined$/, '') } : one
  return { type: `MyRequired<${object(all, { named: true })}>`, expected: object(all.map(required)) }
}
