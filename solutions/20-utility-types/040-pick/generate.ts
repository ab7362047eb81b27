import type { Generate } from 'typedrill'

const fields = { title: 'string', isbn: 'string', pages: 'number', lent: 'boolean', series: 'string | null' }

export const generate: Generate = ({ list, pick, literal }) => {
  const all = Object.entries(fields).map(([key, type]) => ({
    key,
    source: `${pick(['', 'readonly '])}${key}${pick(['', '?'])}: ${type}`,
  }))
  const object = (properties: typeof all): string => `{ ${properties.map(({ source }) => source).join('; ')} }`
  const keys = list(() => pick(Object.keys(fields)), 1, 4)
  return {
    type: `MyPick<${object(all)}, ${keys.map((key) => literal(key)).join(' | ')}>`,
    expected: object(all.filter(({ key }) => keys.includes(key))),
  }
}
