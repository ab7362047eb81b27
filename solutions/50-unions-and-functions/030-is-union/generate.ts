import type { Generate } from 'typedrill'

const unions = [
  ...['boolean', 'true | false', 'PropertyKey', 'null | undefined', 'string | null', 'object | Date', "'a'[] | string[]"],
  ...['{ id: 1 } | { id: 1; at: 2 }', '{ id: 1 } | { id: number }', '[1] | number[]', 'unknown[] | readonly unknown[]', 'void | null'],
  ...['boolean | null', '1 | 2', 'unknown[] | []', '(() => void) | (() => 1)', '`a${string}` | `b${string}`', '{} | null', '{} | string'],
]
const singles = [
  ...['never', 'any', 'unknown', 'void', '{}', "string | 'matt'", "'matt' | 'matt'", "'matt' | never", 'unknown | 1', '`a${string}`'],
  ...['(1 | 2)[]', '[1 | 2]', '{ id: 1 | 2 }', '{ id?: 1 }', '() => boolean', '{ id: 1 } & { at: 2 }', 'string & { id: 1 }'],
]

export const generate: Generate = ({ value, some, pick, chance, feature, union }) => {
  if (chance(0.3)) {
    const type = pick([...unions, ...singles])
    feature(type)
    return { type: `IsUnion<${type}>`, expected: String(unions.includes(type)) }
  }
  if (chance(0.3)) {
    const type = value({ without: ['union', 'nullable'], also: ['rare'] })
    return { type: `IsUnion<${type}>`, expected: String(type === 'boolean') }
  }
  const members = some(["'matt'", "'gloss'", '7', 'true', 'null', 'undefined', 'symbol', 'Date', 'string[]', '[]', '{ id: 1 }', '() => void'], 1, 3)
  return { type: `IsUnion<${union(members)}>`, expected: String(members.length > 1) }
}
