import type { Generate } from 'typedrill'

const FIRST_WORDS = ['lens', 'north', 'x', '4k', 'length', 'dryRun', 'URL', 'snake_case']
const VALUES = ['number', 'string', 'on|off', 'low|mid-range|high', 'number|auto', 'string|number', '24|30|60', '1.5|v2.x', 'true|false', 'no-crop|numbers']
const MALFORMED = ['', 'loop', '-l', '-loop', 'l, --loop', '-l --loop', '-l,--loop', '-l, loop', '-l, -loop', ' --loop', 'x--loop', '<number>', '-w <number>']

export const keep = 70

export const generate: Generate = ({ pick, some, list, among, union, literal, given, flat, feature, chance, each }) => {
  const flags = some(FIRST_WORDS, 0, chance(0.1) ? 8 : 3).map((first) => {
    const name = [...list(() => 'no', 0, pick([0, 1, 2])), first, ...list(() => pick(['gain', 'no', 'x', '4k', 'ISO']), 0, 3)].join('-')
    const camel = (text: string) => literal(text.replace(/-(.)/g, (_, next: string) => next.toUpperCase()))
    const start = `${pick(['', '', '-r, ', '-N, ', '-4, '])}--${name}`
    const brackets = pick(['', '<>', '[]'])
    feature(`${brackets} ${start.startsWith('--') ? 'long' : 'short'} ${/^(no-)*/.exec(name)?.[0]}`)
    if (!brackets) return { text: start, field: `${camel(name.replace(/^no-/, ''))}: boolean` }
    const [value, dots] = [pick(VALUES), pick(['', '...'])]
    feature(value + dots)
    const type = value.includes('|') ? union(value.split('|').map(literal)) : value
    return {
      text: `${start} ${brackets[0]}${value}${dots}${brackets[1]}`,
      field: `${camel(name)}${brackets === '[]' ? '?' : ''}: ${dots ? `(${type})[]` : type}`,
    }
  })
  const texts = flags.map(({ text }) => text)
  if (chance(0.2)) {
    const malformed = each(MALFORMED)
    return { use: `parseFlags(${literal(among(some(['--loop', '-q, --quiet'], 0, 2), malformed))}, [])`, refused: true }
  }
  const declarations = chance(0.15) ? given(`const shared = ${literal(texts)} as const`) : literal(texts)
  const result = `typeof ${given(`const flags = parseFlags(${declarations}, [])`)}`
  if (flags.length === 0) return { type: `keyof ${result}`, expected: 'never' }
  return { type: flat(result), expected: `{ ${flags.map(({ field }) => field).join('; ')} }` }
}
