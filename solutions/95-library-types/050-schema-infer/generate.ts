import type { Generate } from 'typedrill'

type Sample = { source: string; type: string }

const EXACT = ["'oil'", "''", '0', '7', 'true', 'false', 'null', 'undefined']
const NOT_SCHEMAS = ["'text'", 'String', '{}', 'null', 'undefined', '[text]', '{ title: text }', 'list']

export const generate: Generate = ({ int, pick, some, list, keys, union, among, given, flat, feature, chance }) => {
  const exactly = (value: string): Sample => ({ source: `exactly(${value})`, type: value })
  const either = (options: Sample[]): Sample => ({
    source: `either(${options.map(({ source }) => source).join(', ')})`,
    type: union(options.map(({ type }) => type)),
  })
  const optional = ({ source, type }: Sample): Sample => ({ source: `optional(${source})`, type: `${type} | undefined` })
  const leaf = () => pick([{ source: 'text', type: 'string' }, { source: 'number', type: 'number' }, exactly(pick(EXACT)), either([exactly('7'), exactly('null')])])
  const shape = (depth: number): Sample => {
    const fields = keys(0, 3, ['plain', 'built-in', 'inherited', 'quoted', 'number']).map((key) => {
      const inner = sample(int(0, depth))
      const { source, type } = chance(0.3) ? optional(inner) : inner
      const mark = source.startsWith('optional') ? '?' : ''
      feature(`${key.kind} key${mark}`)
      feature(`a key from ${/^\w+\((optional\()?/.exec(source)?.[0]}`)
      feature(`key${mark}: ${['null', 'undefined'].filter((absent) => type.split(' | ').includes(absent))}`)
      return { source: `${key.source}: ${source}`, type: `${key.source}${mark}: ${type}` }
    })
    return {
      source: `shape({ ${fields.map(({ source }) => source).join(', ')} }${chance(0.15) ? ' as const' : ''})`,
      type: `{ ${fields.map(({ type }) => type).join('; ')} }`,
    }
  }
  const sample = (depth: number): Sample => {
    const kind = depth === 0 ? 'leaf' : pick(['list', 'either', 'optional', 'shape', 'shape'])
    if (kind === 'leaf') return leaf()
    if (kind === 'shape') return shape(depth - 1)
    const inner = sample(depth - 1)
    if (kind === 'list') return { source: `list(${inner.source})`, type: `(${inner.type})[]` }
    return kind === 'optional' ? optional(inner) : either(among(list(leaf, 0, 2), inner))
  }
  if (chance(0.01)) return { type: flat(`Infer<typeof ${given('const schema = shape({ a: either(optional(text)) })')}>`), expected: '{ a: string | undefined }' }
  const kind = pick(['infer', 'infer', 'infer', 'infer', 'infer', 'narrows', 'many', 'refused', 'refused', 'refused'])
  feature(kind)
  if (kind === 'refused') {
    const bad = pick(NOT_SCHEMAS)
    const [name, use] = pick([
      ['list', `list(${bad})`],
      ['optional', `optional(${bad})`],
      ['either', `either(${among(list(() => leaf().source, 1, 2), bad).join(', ')})`],
      ['shape', `shape({ ${among([`a: ${sample(1).source}`], `b: ${bad}`).join(', ')} })`],
      ['exactly', `exactly(${pick(['{}', '[]', 'new Date()', '() => 1'])})`],
    ])
    feature(name === 'exactly' ? use : `${name} refuses`)
    if (name !== 'exactly') feature(bad)
    return { use, refused: true }
  }
  const { source, type } = kind === 'many' ? either(some([...EXACT, '1', '2', '3', '4'], 11, 12).map(exactly)) : sample(int(0, 3))
  const schema = given(`const schema = ${source}`)
  if (kind !== 'narrows' || /shape\(\{ {2}\}/.test(source)) return { type: flat(`Infer<typeof ${schema}>`), expected: flat(type) }
  const read = given(`function read(value: unknown) { if (${schema}.accepts(value)) return [value] as const; throw value }`)
  return { type: flat(`ReturnType<typeof ${read}>[0]`), expected: flat(type) }
}
