import type { Generate } from 'typedrill'

type Value = string | number | boolean | null
type Sample = [schema: object, type: string]
/** A schema, with the values that it allows. */
type Condition = [schema: object, allows: (value: Value) => boolean]

const VALUES = ['elm', '', 0, 12, true, false, null]
const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object']
const KEYS = ['sku', 'mm', 'length', 'type', 'items', 'required', 'const', '$ref', 'part-no']
const LEAVES: Sample[] = [
  [{ type: 'string', minLength: 1 }, 'string'],
  [{ type: 'integer' }, 'number'],
  [{ type: ['boolean', 'null'] }, 'boolean | null'],
  [{ const: null }, 'null'],
  [{ const: false }, 'false'],
  [{ enum: ['elm', 0] }, "'elm' | 0"],
  [{ type: 'string', enum: ['elm', 0] }, "'elm'"],
  [{ type: 'array' }, 'unknown[]'],
  [{ type: 'string', items: { const: 1 }, required: ['sku'] }, 'string'],
  [{ properties: { sku: {} }, required: ['sku'] }, 'unknown'],
  [{}, 'unknown'],
]

export const generate: Generate = ({ int, pick, some, list, literal, given, flat, feature, chance }) => {
  const $defs: Record<string, object> = {}
  const define = (schema: object) => {
    const name = `d${Object.keys($defs).length}`
    $defs[name] = schema
    return { $ref: `#/$defs/${name}` }
  }
  const valid = (schema: object) => {
    const whole = Object.keys($defs).length > 0 ? { ...schema, $defs } : schema
    const source = literal(whole).replace(/'([$a-zA-Z]\w*)':/g, '$1:')
    return `Valid<${chance(0.3) ? `typeof ${given(`const schema = ${source.replaceAll(';', ',')} as const`)}` : source}>`
  }
  const condition = (depth: number): Condition => {
    const keywords = some(depth > 0 ? ['type', 'const', 'enum', 'anyOf', 'allOf', '$ref'] : ['type', 'enum'], depth > 0 ? 2 : 1, 2)
    if (depth > 0) feature(keywords.toSorted().join(' with '))
    const parts = keywords.map((keyword): Condition => {
      if (keyword === 'type') {
        const names = some(TYPES, 1, 3)
        const allows = (value: Value) => names.some((name) => name.replace('integer', 'number') === (value === null ? 'null' : typeof value))
        return [{ type: names.length === 1 ? names[0] : names }, allows]
      }
      if (keyword === 'const' || keyword === 'enum') {
        const values = some(VALUES, keyword === 'enum' ? 2 : 1, keyword === 'enum' ? 4 : 1)
        return [keyword === 'enum' ? { enum: values } : { const: values[0] }, (value) => values.includes(value)]
      }
      const inner = list(() => condition(0), 1, keyword === '$ref' ? 1 : 3)
      const allows = (value: Value) => inner[keyword === 'anyOf' ? 'some' : 'every'](([, test]) => test(value))
      return [keyword === '$ref' ? define(inner[0]?.[0] ?? {}) : { [keyword]: inner.map(([schema]) => schema) }, allows]
    })
    return [Object.assign({}, ...parts.map(([schema]) => schema)), (value) => parts.every(([, allows]) => allows(value))]
  }
  const object = (names: string[], depth: number): [schema: object, fields: string[]] => {
    const fields = names.map((key) => ({ key, role: pick(['required', 'optional', 'optional', 'no schema']), value: sample(int(0, depth)) }))
    const described = fields.filter(({ role }) => role !== 'no schema')
    const required = fields.filter(({ role }) => role !== 'optional').map(({ key }) => key)
    for (const { role, value } of fields) feature(`${role} key${value[1].endsWith('null') ? ' with null' : ''}`)
    return [
      { type: 'object', ...(described.length > 0 && { properties: Object.fromEntries(described.map(({ key, value }) => [key, value[0]])) }), ...((required.length > 0 || chance(0.2)) && { required }) },
      fields.map(({ key, role, value }) => `'${key}'${role === 'optional' ? '?' : ''}: ${role === 'no schema' ? 'unknown' : value[1]}`),
    ]
  }
  const sample = (depth: number): Sample => {
    if (depth === 0) return pick(LEAVES)
    const kind = pick(['array', 'array or null', 'object', 'object', 'object or null', 'anyOf', 'allOf', '$ref', '$ref'])
    feature(`${kind} at ${Math.min(depth, 2)}`)
    if (kind === 'allOf') {
      const parts = some(KEYS, 2, 3).map((key) => object([key], 0))
      return [{ allOf: parts.map(([schema]) => schema) }, `{ ${parts.flatMap(([, fields]) => fields).join('; ')} }`]
    }
    if (kind.startsWith('object')) {
      const [schema, fields] = object(some(KEYS, 1, 2), depth - 1)
      return kind === 'object' ? [schema, `{ ${fields.join('; ')} }`] : [{ ...schema, type: ['object', 'null'] }, `{ ${fields.join('; ')} } | null`]
    }
    const [schema, type] = sample(depth - 1)
    if (kind === '$ref') return [define(schema), type]
    if (kind === 'anyOf') return [{ anyOf: [schema, { const: null }] }, `${type} | null`]
    return kind === 'array' ? [{ type: 'array', items: schema }, `(${type})[]`] : [{ type: ['null', 'array'], items: schema }, `(${type})[] | null`]
  }
  const kind = pick(['shape', 'shape', 'shape', 'shape', 'value', 'value', 'value', 'cycle', 'odd'])
  if (kind === 'shape') {
    const [schema, expected] = sample(int(0, 3))
    return { type: flat(valid(schema)), expected }
  }
  if (kind === 'value') {
    const [schema, allows] = condition(1)
    const allowed = VALUES.filter(allows)
    const value = pick(allowed.length > 0 && chance(0.4) ? allowed : VALUES)
    return { use: `const value: ${valid(schema)} = ${literal(value)}`, refused: !allows(value) }
  }
  if (kind === 'cycle') {
    const $ref = pick(['#', '#/$defs/part'])
    const isList = pick([true, false])
    const part = { type: 'object', properties: { sku: { type: 'string' }, in: isList ? { type: 'array', items: { $ref } } : { $ref } }, required: ['in', 'sku'] }
    if ($ref !== '#') $defs.part = part
    feature(`cycle by ${$ref}, ${isList}`)
    return { type: `${valid($ref === '#' ? part : { $ref })}${`['in']${isList ? '[number]' : ''}`.repeat(pick([1, 7]))}['sku']`, expected: 'string' }
  }
  const odd = pick(['no such name', 'no keys', 'not an object'])
  feature(odd)
  if (odd === 'no keys') return { type: `keyof ${valid({ type: 'object' })}`, expected: 'never' }
  if (odd === 'not an object') return { use: `const value: ${valid({ type: 'object', ...pick([{}, { enum: ['elm', 0] }]) })} = 'elm'`, refused: true }
  if (pick([true, false])) define({ type: 'string' })
  return { type: valid({ $ref: `#/$defs/${pick(['leg', 'd', 'toString'])}` }), expected: 'never' }
}
