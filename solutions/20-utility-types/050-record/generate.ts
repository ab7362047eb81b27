import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, chance, feature, keys, object, union, among, anyValue }) => {
  const held = anyValue()
  const all = keys(0, 4)
  const names = all.map(({ type }) => type)
  if (chance(0.15)) {
    const bad = pick([
      'boolean',
      'true',
      'null',
      'undefined',
      'bigint',
      '7n',
      'unknown',
      'object',
      'string[]',
      'Date',
      '() => void',
    ])
    feature(bad)
    return { use: `type Try = MyRecord<${union(among(names, bad))}, ${held}>`, refused: true }
  }
  if (chance(0.15)) {
    const wide = pick(['string', 'number', 'string | number'])
    const beside = all.filter(({ kind }) => kind === 'symbol' || (wide === 'number' && kind !== 'number'))
    feature(`${wide} beside ${beside.length > 0}`)
    return { type: `MyRecord<${union([wide, ...beside.map(({ type }) => type)])}, ${held}>` }
  }
  return {
    type: `MyRecord<${union(names)}, ${held}>`,
    expected: object(all.map((key) => ({ key, readonly: false, optional: false, type: held }))),
  }
}
