import type { Generate, Key, Property } from 'typedrill'

export const generate: Generate = ({ properties, object, pick, chance, union, value }) => {
  const all = properties(0, 3, { keys: ['plain', 'built-in', 'inherited', 'quoted', 'symbol'], value: () => value({ also: ['unknown', 'never', 'rare'] }) }).filter(({ key }) => key.source !== 'Id')
  // A key that has capitals already cannot be found again from its getter's name.
  const [first] = all
  if (first && chance(0.3)) first.key = pick(['URL', 'Tide', 'aB', '$el', 'get', 'getId', 'isOpen'].map((name): Key => ({ kind: 'plain', source: name, type: `'${name}'` })))
  const named = all.filter(({ key }) => key.kind !== 'symbol')
  const getterOf = ({ key }: Property): string => `'get${key.type.charAt(1).toUpperCase()}${key.type.slice(2)}`
  const getters = `Getters<${object(all, { named: true })}>`
  if (named.length === 0 || chance(0.3)) return { type: `keyof ${getters}`, expected: union(named.map(getterOf)) }
  const one = pick(named)
  return {
    type: `NonNullable<${getters}[${getterOf(one)}]>`,
    expected: `() => ${union([one.type, ...(one.optional ? ['undefined'] : [])])}`,
  }
}
