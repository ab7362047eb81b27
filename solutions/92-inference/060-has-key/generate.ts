import type { Generate } from 'typedrill'

const NOT_KEYS = ['boolean', 'null', 'undefined', 'bigint', 'object', 'unknown', 'string[]', "'code' | undefined"]

export const generate: Generate = ({ pick, keys, value, union, given, feature, each }) => {
  const [first = '', second = '', third = ''] = keys(3, 3, ['plain', 'quoted', 'number', 'symbol']).map(({ type }) => type.replace('typeof ', ''))
  const typeOf = (key: string) => (/^[a-z]/.test(key) ? `typeof ${key}` : key)
  const having = (key: string, type = 'unknown') => `Record<${typeOf(key)}, ${type}>`
  const found = (type: string, checks: string[], then: string) =>
    `(thrown: ${type}) => { if (${checks.map((key) => `hasKey(thrown, ${key})`).join(' && ')}) { ${then} } }`
  const reads = (key: string, type: string) => `const read = thrown[${key}]; type Check = Expect<Equal<typeof read, ${type}>>`
  const either = () => given(`declare const key: ${union([first, second].map(typeOf))}`)
  const start = pick(['unknown', 'unknown', 'object', 'Error', 'Error | null', 'Error | Date'])
  const known = value({ without: ['nullish'] })
  const accepted = {
    reads: () => found(start, [first], reads(first, 'unknown')),
    'is required': () => found(start, [first], `const sure: ${having(first)} = thrown`),
    'is no longer optional': () => found(`Partial<${having(first, 'string')}>`, [first], `const sure: ${having(first)} = thrown`),
    'adds up': () => found(start, [first, second, third], reads(pick([first, second, third]), 'unknown')),
    'keeps another key': () => found(having(second, known), [first], reads(second, known)),
    'keeps the same key': () => found(having(first, known), [first], reads(first, known)),
    'one or the other': () => found('unknown', [either()], `const sure: ${having(first)} | ${having(second)} = thrown`),
    'any value': () => `(thrown: ${value({ also: ['any'] })}) => hasKey(thrown, ${first})`,
    'any key': () => `(thrown: unknown, key: ${pick(['string', 'number', 'symbol', 'PropertyKey'])}) => hasKey(thrown, key)`,
    missing: () => `(thrown: unknown) => { if (!hasKey(thrown, ${first})) { type Check = Expect<Equal<typeof thrown, unknown>> } }`,
  }
  const refused = {
    'another key': () => found('unknown', [first], `thrown[${second}]`),
    'one of a union': () => found(start, [either()], `thrown[${pick([first, second])}]`),
    'not a key': () => `(thrown: unknown, key: ${each(NOT_KEYS)}) => hasKey(thrown, key)`,
  }
  const isRefused = pick([true, false, false])
  const [name, use] = pick(Object.entries(isRefused ? refused : accepted))
  feature(`${name}, ${/^[a-z]/.test(first) ? 'symbol' : /^\d/.test(first) ? 'number' : 'string'}`)
  return { use: use(), refused: isRefused }
}
