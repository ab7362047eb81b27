import type { Generate } from 'typedrill'

/** A type before and after. */
type Pair = [string, string]

const names = ['id', 'depot_id', 'ship-to', 'a_b_c_d_e_f_g', 'x-ray_scan', 'last_x-ray', 'uses_2fa', 'line_1', 'v2_api', 'length', 'get_time']

const both = (side: (at: 0 | 1) => string): Pair => [side(0), side(1)]

export const generate: Generate = ({ int, pick, some, chance, keys, value, tuple, group, feature, given, each, size, lookalike }) => {
  const levels = size('levels', 0, 0, 10)
  const nested = (key: string): string => `${`{ ${key}: `.repeat(levels)}7${' }'.repeat(levels)}`
  if (levels > 0) return { type: `CamelCaseKeys<${nested('a_b')}>`, expected: nested('aB') }
  const object = (depth: number): Pair => {
    const named = some(names, 1, 2).map((name) => [`'${name}'`, `'${name.replace(/[_-](.)/g, (_, first) => first.toUpperCase())}'`])
    const others = keys(0, Number(chance(0.2)), ['number', 'symbol']).map(({ source }) => [source, source])
    if (others.length > 0) feature(`a ${others[0]?.[0]?.startsWith('[') ? 'symbol' : 'number'} key`)
    const members = [...named, ...others].map((key) => {
      const [readonly, optional, type] = [chance(0.2) ? 'readonly ' : '', chance(0.25) ? '?' : '', draw(depth - 1)]
      if (optional) feature(`optional, null ${type[0].endsWith('null')}`)
      return [0, 1].map((side) => `${readonly}${key[side]}${optional}: ${type[side]}`)
    })
    const [before, after] = [0, 1].map((side) => `{ ${members.map((one) => one[side]).join('; ')} }`) as Pair
    return [chance(0.15) ? given(`interface Parcel ${before}`) : before, after]
  }
  const list = (depth: number): Pair => {
    const pairs: Pair[] = []
    const { source } = tuple(0, 3, { optional: true, rest: 'anywhere', item: () => `T${pairs.push(draw(depth - 1)) - 1}` })
    return both((side) => source.replace(/T(\d)/g, (_, at) => group(pairs[at]?.[side] ?? '')))
  }
  const draw = (depth: number): Pair => {
    const kind = depth <= 0 ? 'leaf' : pick(['leaf', 'object', 'object', 'object', 'array', 'tuple', 'union'])
    if (kind === 'object' && chance(0.1)) {
      const members = lookalike().filter(({ key }) => !/[A-Z]/.test(key.source))
      return both((side) => `{ ${members.map(({ key, type }) => `${key.source}: ${type}; `).join('')}${side === 0 ? 'a_b' : 'aB'}: 1 }`)
    }
    if (kind === 'object') return object(depth)
    if (kind === 'tuple') return list(depth)
    if (kind === 'leaf') {
      const leaf = pick([value({ only: ['primitive', 'literal', 'nullish', 'nullable'] }), "'in_transit'", 'Date', each(['(scan: { depot_id: 7 }) => { a_b: 1 }', '{ (): void; a_b: 1 }'])])
      return [leaf, leaf]
    }
    const [inner, readonly, other] = [object(depth), pick(['', 'readonly ']), pick(['null', 'string', 'Date', 'number[]'])]
    return both((side) => (kind === 'array' ? `${readonly}${inner[side]}[]` : `${inner[side]} | ${other}`))
  }
  // `Equal` takes the key `1` for `'1'`, and `keyof` does not.
  if (chance(0.05)) {
    const [before, after] = object(1)
    return { type: `keyof CamelCaseKeys<${before}>`, expected: `keyof ${after}` }
  }
  const [before, after] = draw(int(1, 3))
  return { type: `CamelCaseKeys<${before}>`, expected: after }
}
