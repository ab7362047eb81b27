import type { Generate } from 'typedrill'

const LEAVES: Record<string, string> = { id: 'number', length: 'boolean | null', tags: '(string | null)[][]', mass: 'bigint' }
/** The fields that hold objects, with `#` where the object stands. */
const LINKS: Record<string, string> = { core: '#', halo: '# | null', arms: '#[]', grid: '((# | null)[] | null)[]' }
const FAULTS: Record<string, string[]> = {
  'unknown field': ['nope'],
  'built-in field': ['toString'],
  'unknown field with an alias': ['id', ':', 'nope'],
  'leaf with braces': ['z', ':', 'id', '{', 'id', '}'],
  'list of leaves with braces': ['z', ':', 'tags', '{', 'length', '}'],
  'leaf with empty braces': ['z', ':', 'id', '{', '}'],
  'object with no braces': ['z', ':', 'halo'],
  'list with no braces': ['z', ':', 'arms'],
  'empty braces': ['z', ':', 'core', '{', '}'],
  'braces with no name': ['z', ':', 'id', '{', '{', 'id', '}', '}'],
  'never closed': ['z', ':', 'core', '{', 'id'],
  'never opened': ['}'],
  'two colons': ['z', ':', ':', 'id'],
  'two aliases': ['y', ':', 'z', ':', 'id'],
  'colon after a brace': ['z', ':', 'core', '{', 'id', '}', ':', 'id'],
  'colon after an opening brace': ['z', ':', 'core', '{', ':', 'id', '}'],
  'colon before a brace': ['z', ':', 'core', ':', '{', 'id', '}'],
  'colon before a closing brace': ['z', ':', 'core', '{', 'id', ':', '}'],
}

export const keep = 36

export const generate: Generate = ({ int, pick, some, size, text, literal, given, flat, feature, chance }) => {
  const fields = [...Object.entries(LEAVES), ...Object.entries(LINKS)].map(([name, type]) => `${name}: ${type.replace('#', 'Star')}`)
  const atlas = given(`const atlas = graph<${given(`interface Star { ${fields.join('; ')} }`)}>(async () => ({}))`)
  const ask = (asked: string) => `${atlas}.ask(${literal(asked)})`
  const gives = (asked: string, expected: string) => ({ type: flat(`Awaited<typeof ${given(`const reply = ${ask(asked)}`)}>`), expected })
  const many = Array.from({ length: size('fields', 0, 0, 50) }, (_, at) => `${'abcde'[at % 5]}${Math.floor(at / 5)}`)
  if (many.length > 0) return gives(many.map((key) => `${key}:id`).join(' '), `{ ${many.map((key) => `${key}: number`).join('; ')} }`)
  const blanks = size('separators', 0, 0, 298)
  if (blanks > 0) return gives(`${', \n'.repeat(blanks).slice(0, blanks)}id`, '{ id: number }')
  if (chance(0.03)) {
    const asked = pick(['', ',', ':id', 'id:', '{ id }'])
    feature(`only ${asked}`)
    return { use: ask(asked), refused: true }
  }

  /** Where a field could be put in. */
  const places: number[] = []
  const tokens: string[] = []
  const select = (depth: number): string => {
    const names = some([...Object.keys(LEAVES), ...(depth === 1 ? Object.keys(LINKS) : [])], depth > 0 ? 0 : 1, depth > 2 ? 1 : 2) as string[]
    if (depth > 0) names.splice(pick([0, names.length]), 0, pick(Object.keys(LINKS)))
    const keys: string[] = []
    const members = names.map((name, at) => {
      const wanted = chance(0.25) ? pick(['top', 'id', 'core', 'Big_2', 'toString']) : name
      const key = keys.includes(wanted) ? `f${at}` : wanted
      keys.push(key)
      places.push(tokens.length)
      tokens.push(...(key === name ? [name] : [key, ':', name]))
      const link = LINKS[name]
      if (!link) return `${key}: ${LEAVES[name]}`
      tokens.push('{')
      const inner = select(depth - 1)
      tokens.push('}')
      return `${key}: ${link.replace('#', inner)}`
    })
    places.push(tokens.length)
    return `{ ${members.join('; ')} }`
  }
  const refused = chance(0.4)
  const depth = !refused && chance(0.05) ? 6 : int(0, 2)
  const expected = select(depth)
  if (refused) {
    const [fault, wrong] = pick(Object.entries(FAULTS))
    feature(fault)
    tokens.splice(pick(places), 0, ...wrong)
  } else feature(`${depth} deep`)
  const gap = (before = '', after = '') => (chance(0.2) ? text(' \n,', 1, 3) : /\w/.test(before) && /\w/.test(after) ? pick([' ', '\n', ',']) : pick(['', ' ']))
  const asked = tokens.map((token, at) => gap(tokens[at - 1], token) + token).join('') + gap()
  if (asked.length > 300) return gives('id', '{ id: number }')
  return refused ? { use: ask(asked), refused } : gives(asked, expected)
}
