import type { Generate } from 'typedrill'

const anything = ['any', 'any | string', 'any & string', 'any | unknown', 'any[][number]']
const others = [
  ...['any[]', '[any]', '{ id: any }', '(...args: any) => any', 'Promise<any>', 'Record<string, any>', 'Record<PropertyKey, 1>', 'Record<PropertyKey, unknown>', 'Record<PropertyKey, any>', 'any & never'],
  ...['{}', 'string & { id: 1 }', 'object', 'void', '{} | null | undefined', 'PropertyKey', '0 | 1', '1', 'Object'],
]

export const generate: Generate = ({ value, pick, feature }) => {
  const odd = pick([...anything, ...others])
  const type = pick([odd, odd, value({ also: ['never', 'unknown', 'rare'] })])
  if (type === odd) feature(type)
  return { type: `IsAny<${type}>`, expected: String(anything.includes(type)) }
}
