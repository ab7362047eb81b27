import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, some, chance, feature, keys, object, union, among }) => {
  if (chance(0.01)) return { type: "Invert<{ a: 'X'; b: 'x'; c: 'xx' }>", expected: "{ X: 'a'; x: 'b'; xx: 'c' }" }
  const sounds = keys(1, 3)
  const table = keys(0, 4, ['plain', 'built-in', 'quoted', 'number', 'symbol']).map((key) => ({ key, held: some(sounds, 1, 2), readonly: chance(0.1) }))
  const all = table.map(({ key, held, readonly }) => ({
    key,
    readonly,
    optional: false,
    type: union(held.map(({ type }) => type)),
  }))
  const [first, ...others] = all
  if (first && chance(0.25)) {
    const bad = pick(['true', 'boolean', 'null', 'undefined', '7n', 'unknown', 'string[]', '{ id: 7 }', '() => void'])
    const type = chance(0.4) ? union([first.type, bad]) : bad
    feature(`${bad}, alone ${type === bad}`)
    feature(`bad value under a ${first.key.kind} key`)
    return { use: `type Try = Invert<${object(among(others, { ...first, type }), { named: true })}>`, refused: true }
  }
  const readonly = all.some((one) => one.readonly)
  const inverse = sounds.flatMap((key) => {
    const names = table.filter(({ held }) => held.includes(key)).map((row) => row.key.type)
    feature(`${key.kind} value under ${names.length} keys`)
    return names.length > 0 ? [{ key, readonly, optional: false, type: union(names) }] : []
  })
  const type = `Invert<${object(all, { named: true })}>`
  return { type: readonly ? `Readonly<${type}>` : type, expected: object(inverse) }
}
