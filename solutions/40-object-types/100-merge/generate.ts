import type { Generate, Property } from 'typedrill'

export const generate: Generate = ({ some, chance, feature, properties, object, anyValue }) => {
  
  const a = properties(0, 3, { value: anyValue })
  const shared = some(a.filter(({ key }) => key.kind !== 'inherited'), 0, 2).map((old) => {
    const one = { ...old, readonly: chance(0.4), optional: chance(0.4), type: chance(0.2) ? old.type : anyValue() }
    feature(`shared ${old.key.kind} key`)
    feature(`optional ${old.optional} to ${one.optional}, readonly ${old.readonly} to ${one.readonly}`)
    feature(`replaced by ${one.type.match(/^(any|unknown|never|null|undefined)$/)?.[0]}, optional ${one.optional}`)
    return one
  })
  const isIn = (all: Property[], { key }: Property): boolean => all.some((one) => one.key.source === key.source)
  const b = [...shared, ...properties(0, 2, { value: anyValue }).filter((one) => !isIn(a, one))]
  return {
    type: `Debug<Merge<${object(a, { named: true })}, ${object(b, { named: true })}>>`,
    expected: object([...a.filter((one) => !isIn(b, one)), ...b]),
  }
}
