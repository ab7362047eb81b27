import type { Generate, Key, Property } from 'typedrill'

/** Types for a key that two parts share. */
const overlaps = [
  ['string', "'van'"],
  ['string | null', 'string'],
  ['1 | 2', '2 | 3'],
  ['unknown', 'Date'],
  ['number', 'number'],
] as const

export const generate: Generate = ({ pick, some, chance, list, feature, properties, object, anyValue, lookalike }) => {
  const held = (key: Key): string => (chance(0.1) ? '{ from: 1 } & { to: 2 }' : anyValue(key))
  if (chance(0.04)) return { type: `Simplify<${[...lookalike().map((one) => object([one])), '{ id: 7 }'].join(' & ')}>` }
  const all = properties(1, 4, { value: held })
  const parts = list((): Property[] => [], 1, 3)
  for (const one of all) {
    const [first, second] = some(parts, 1, 2)
    if (second && one.key.kind !== 'inherited' && chance(0.5)) {
      const [wide, narrow] = pick(overlaps)
      const twin = { ...one, type: narrow, optional: chance(0.4), readonly: chance(0.4) }
      feature(`shared, optional ${one.optional} and ${twin.optional}`)
      feature(`shared, readonly ${one.readonly} and ${twin.readonly}`)
      first?.push({ ...one, type: wide })
      second.push(twin)
    } else first?.push(one)
  }
  const joined = parts.map((part) => object(part, { named: true })).join(' & ')
  const form = pick(['$', '$', '$', '$ | { off: true }', '$ & ({ locker: 7 } | { door?: 7 })'])
  return { type: `Simplify<${form.replace('$', joined)}>` }
}
