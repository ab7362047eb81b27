import type { Generate, Property } from 'typedrill'

export const generate: Generate = ({ pick, feature, properties, object, anyValue }) => {
  const all = properties(0, 3, { value: anyValue })
  const part = pick(['values', 'errors', 'touched'])
  for (const { key, optional, readonly } of all) {
    feature(`${part}: ${key.kind} key`)
    feature(`${part}: optional ${optional}, readonly ${readonly}`)
  }
  const each = (type: string, optional: boolean): Property[] =>
    all.map(({ key }) => ({ key, readonly: false, optional, type }))
  return {
    type: `Debug<FormState<${object(all, { named: true })}>['${part}']>`,
    expected: object({ values: all, errors: each('string', true), touched: each('boolean', false) }[part]),
  }
}
