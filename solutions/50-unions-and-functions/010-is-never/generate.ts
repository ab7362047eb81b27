import type { Generate } from 'typedrill'

const nothing = ['never', "'deck' & 'suite'", 'string & number', 'keyof {}', 'never | never', '[][number]', '{ kind: 1 } & { kind: 2 }']
const something = ['never[]', '[never]', '{ id: never }', '() => never', 'Promise<never>', 'Record<string, never>', '{}', 'void', 'object', 'string | never']

export const generate: Generate = ({ value, pick, feature }) => {
  const odd = pick([...nothing, ...something])
  const type = pick([odd, odd, value({ also: ['any', 'unknown', 'rare'] })])
  if (type === odd) feature(type)
  return { type: `IsNever<${type}>`, expected: String(nothing.includes(type)) }
}
