import type { Generate } from 'typedrill'

const settings = [
  { type: 'number', good: ['0', '50'], bad: ["'50'", 'null'] },
  { type: 'string', good: ["''", "'A4'"], bad: ['4', "['A4']"] },
  { type: 'boolean', good: ['true', 'false'], bad: ['0', 'null'] },
  { type: "'A3' | 'A4'", good: ["'A3'"], bad: ["'A5'"] },
  { type: 'string | null', good: ['null', "'blue'"], bad: ['7'] },
  { type: 'number[]', good: ['[]', '[1, 2]'], bad: ['1', "[1, '2']", '[undefined]'] },
  { type: '[number, number]', good: ['[1, 2]'], bad: ['[1]', '[1, 2, 3]'] },
  { type: '{ top: number; left: number }', good: ['{ top: 0, left: 0 }'], bad: ['{ top: 0 }', '{}'] },
  { type: 'Date', good: ['new Date()'], bad: ['{}'] },
  { type: '() => number', good: ['() => 7'], bad: ['7', "() => 'seven'"] },
]

export const generate: Generate = ({ int, pick, some, chance, feature, given, keys, object, among }) => {
  if (chance(0.03)) return { use: `withDefaults(${pick(["'A4'", '80'])}, {})`, refused: true }
  // Every object literal inherits a `toString` and the like, which would count as options.
  const [stranger, ...own] = keys(2, 4).filter(({ source }) => !(source in Object.prototype))
  const all = own.map((key) => ({ key, readonly: chance(0.15), optional: false, ...pick(settings) }))
  const defaults = given(`declare const defaults: ${object(all, { named: true })}`)
  const chosen = some(all, 0, 3)
  const options = chosen.map(({ key, good }) => `${key.source}: ${pick(good)}`)
  const call = (members: string[]): string => `withDefaults(${defaults}, {${members.map((one) => ` ${one}`)} })`
  const [first] = chosen
  if (first && chance(0.3)) {
    const bad = pick(first.bad)
    feature(`${bad} for ${first.type}`)
    return { use: call(among(options.slice(1), `${first.key.source}: ${bad}`)), refused: true }
  }
  if (first && stranger && chance(0.15)) {
    feature(`stranger: ${stranger.kind}`)
    return { use: call(among(options.slice(int(0, 1)), `${stranger.source}: 7`)), refused: true }
  }
  const saved = given(`declare const saved: ${object(chosen.map((one) => ({ ...one, optional: chance(0.7) })))}`)
  const result = given(`const result = ${chance(0.25) ? `withDefaults(${defaults}, ${saved})` : call(options)}`)
  return { type: `Debug<typeof ${result}>`, expected: object(all) }
}
