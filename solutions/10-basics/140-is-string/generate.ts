import type { Generate } from 'typedrill'

const strings = [
  'string',
  "'Hull'",
  "''",
  "'0'",
  "'true'",
  "' '",
  '`${number}px`',
  'Uppercase<string>',
  '`a${string}`',
  "'false'",
  'string & { brand: 1 }',
]
const others = [
  ...[
    'number',
    '0',
    '1901',
    'bigint',
    'boolean',
    'true',
    'symbol',
    'null',
    'undefined',
    'void',
    'object',
    'String',
    'Date',
  ],
  ...['string[]', "['Hull']", '[]', '{ length: number }', '{ toString(): string }', '() => string', 'Promise<string>'],
]

export const generate: Generate = ({ pick, chance, list, feature, literal, union, given }) => {
  if (chance(0.02)) {
    const [member, expected] = pick([["'n'", 'true'], ['0', 'false']])
    return { type: `IsString<${given(`enum Way { North = ${member} }`)}>`, expected }
  }
  if (chance(0.03)) return { type: `IsString<${pick(['unknown', '{}'])}>`, expected: 'false' }
  const members = list(() => pick(chance(0.4) ? strings : others), 1, 3)
  if (members.length === 1) feature(union(members))
  return {
    type: `IsString<${union(members)}>`,
    expected: union(members.map((member) => literal(strings.includes(member)))),
  }
}
