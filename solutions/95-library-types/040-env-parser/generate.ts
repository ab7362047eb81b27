import type { Generate } from 'typedrill'

/** Each parser with what it returns, a fallback that fits, and one that does not. */
const PARSERS = [
  ['String', 'string', "''", '0'],
  ['Number', 'number', '0', "'15'"],
  ['Number.parseInt', 'number', '15', 'null'],
  ["(text) => text === 'on'", 'boolean', 'false', "'on'"],
  ["(text) => text.split(',')", 'string[]', "['a']", '[1]'],
  ["(text: string) => text as 'chart' | 'sea'", "'chart' | 'sea'", "'sea'", "'land'"],
  ["(text: string) => text as 'chart' | 'sea'", "'chart' | 'sea'", "'chart'", 'String(1)'],
  ['(text: string) => text || null', 'string | null', 'null', 'false'],
  ['(text: string) => text.at(0)', 'string | undefined', "'a'", 'null'],
  ['(text: unknown) => new Date()', 'Date', 'new Date()', '{}'],
  ['() => Promise.resolve(1)', 'Promise<number>', 'Promise.resolve(2)', '2'],
] as const
const BROKEN = [
  '{}',
  '{ optional: true }',
  "{ parse: 'number' }",
  "{ parse: (text: 'on' | 'off') => text }",
  '{ parse: (text: string, radix: number) => radix }',
  "{ parse: String, optional: 'yes' }",
  '{ parse: String, optional: 1 }',
  'String',
]

export const keep = 64

export const generate: Generate = ({ pick, keys, among, given, flat, feature, each, chance }) => {
  if (chance(0.02)) {
    const flag = each(['optional?: true', 'optional?: boolean', 'optional?: false'])
    const entry = given(`declare const entry: { parse: (text: string) => 7; ${flag} }`)
    return { call: `readEnv({}, { port: ${entry} }).port`, expected: flag.endsWith('false') ? '7' : '7 | undefined' }
  }
  const entries = keys(1, 3, ['plain', 'quoted', 'number']).map(({ source: key }) => {
    const [parse, type, fits, misfit] = pick(PARSERS)
    const optional = pick(['', '', 'true', 'false', 'Math.random() > 0.5'])
    const hasFallback = pick([true, false])
    const entry = (fallback: string) => `${key}: { parse: ${parse}${fallback && `, fallback: ${fallback}`}${optional && `, optional: ${optional}`} }`
    const mayBeMissing = !hasFallback && optional !== '' && optional !== 'false'
    feature(`optional ${optional}, fallback ${hasFallback}`)
    if (hasFallback && optional === 'true') feature(`optional, fallback ${fits}`)
    return { key, good: entry(hasFallback ? fits : ''), bad: entry(misfit), field: `readonly ${key}: ${type}${mayBeMissing ? ' | undefined' : ''}` }
  })
  const call = (table: string[]) => `readEnv({}, { ${table.join(', ')} })`
  const table = entries.map(({ good }) => good)
  const fault = pick(['none', 'none', 'none', 'fallback', 'entry'])
  const faulty = fault === 'fallback' ? entries[0]?.bad : fault === 'entry' && `${entries[0]?.key}: ${each(BROKEN)}`
  if (faulty) return { use: call(among(table.slice(1), faulty)), refused: true }
  return { type: flat(`typeof ${given(`const config = ${call(table)}`)}`), expected: `{ ${entries.map(({ field }) => field).join('; ')} }` }
}
