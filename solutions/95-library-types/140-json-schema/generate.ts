import type { Generate } from 'typedrill'

type Sample = [schema: object, type: string]

export const generate: Generate = ({ int, pick, list, literal }) => {
  const leaf = (): Sample => {
    const values = [pick(['elm', 'yew']), ...list(() => pick(['pine', 12, 18, null]), 0, 3)]
    const union = (members: typeof values) => members.map((member) => literal(member)).join(' | ')
    return pick<Sample>([
      [{ type: 'integer' }, 'number'],
      [{ type: ['boolean', 'null'] }, 'boolean | null'],
      [{ enum: values }, union(values)],
      [{ type: 'string', enum: values }, union(values.filter((value) => typeof value === 'string'))],
    ])
  }
  const sample = (depth: number): Sample => {
    const kind = depth === 0 ? 'leaf' : pick(['array', 'object', 'object', 'nullable'])
    if (kind === 'leaf') return leaf()
    if (kind !== 'object') {
      const [schema, type] = sample(depth - 1)
      return kind === 'array' ? [{ type: 'array', items: schema }, `(${type})[]`] : [{ anyOf: [schema, { const: null }] }, `${type} | null`]
    }
    const fields = list(() => sample(depth - 1), 1, 3).map(([schema, type], index) => ({ key: `part${index}`, schema, type }))
    const required = fields.filter(() => pick([true, false])).map(({ key }) => key)
    return [
      { type: 'object', properties: Object.fromEntries(fields.map(({ key, schema }) => [key, schema])), required },
      `{ ${fields.map(({ key, type }) => `${key}${required.includes(key) ? '' : '?'}: ${type}`).join('; ')} }`,
    ]
  }
  const [schema, expected] = sample(int(0, 3))
  return { type: `MergeInsertions<Valid<${JSON.stringify(schema)}>>`, expected }
}
