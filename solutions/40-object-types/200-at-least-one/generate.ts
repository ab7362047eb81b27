import type { Generate } from 'typedrill'

const fields = [
  { type: 'string', good: ["''", "'red'"], bad: ['7', 'null'] },
  { type: 'number', good: ['0'], bad: ["'7'", 'null'] },
  { type: 'boolean', good: ['true', 'false'], bad: ['0'] },
  { type: "'pier' | 'park'", good: ["'pier'", "'park'"], bad: ["'port'"] },
  { type: 'string | null', good: ['null', "'red'"], bad: ['7'] },
  { type: 'number[]', good: ['[]', '[7]'], bad: ['7', "['7']"] },
  { type: '{ x: number; y?: number }', good: ['{ x: 0 }'], bad: ['{}', '{ y: 0 }'] },
  { type: '() => number', good: ['() => 7'], bad: ['7'] },
]

export const generate: Generate = ({ int, pick, some, chance, feature, keys, object, union, among }) => {
  // Every object literal inherits a `toString` and the like, which would count as given.
  const usable = keys(5, 8).filter(({ source }) => !(source in Object.prototype))
  const all = usable
    .slice(1, int(2, 5))
    .map((key) => ({ key, readonly: chance(0.2), optional: chance(0.4), ...pick(fields) }))
  const type = `AtLeastOne<${object(all, { named: true })}>`
  const assign = (members: string[]): string => `const query: ${type} = {${members.map((one) => ` ${one}`)} }`
  const one = pick(all)
  const others = some(
    all.filter((other) => other !== one),
    0,
    3,
  ).map(({ key, good }) => `${key.source}: ${pick(good)}`)
  const test = pick(['given', 'given', 'given', 'wrong type', 'wrong variable', 'stranger', 'nothing', 'read'])
  feature(`${test}, optional ${one.optional}, alone ${others.length === 0}`)
  switch (test) {
    case 'given':
      if (others.length === 0) feature(`only a ${one.key.kind} key`)
      if (others.length === 0) feature(`only ${one.type}, optional ${one.optional}`)
      return { use: assign(among(others, `${one.key.source}: ${pick(one.good)}`)), refused: false }
    case 'wrong type':
      return { use: assign(among(others, `${one.key.source}: ${pick(one.bad)}`)), refused: true }
    case 'wrong variable': {
      const members = among(others, `${one.key.source}: ${pick(one.bad)}`).join(', ')
      return { use: `const made = { ${members} }; const query: ${type} = made`, refused: true }
    }
    case 'stranger':
      return { use: assign(among(others, `${usable[0]?.source}: 7`)), refused: true }
    case 'nothing':
      if (chance(0.3)) return { use: `const query: ${type} = ${pick(['undefined', 'null'])}`, refused: true }
      return { use: assign(some(all, 0, 3).map(({ key }) => `${key.source}: undefined`)), refused: true }
    case 'read': {
      feature(`reads a ${one.key.kind} key`)
      const key = one.key.type.replace('typeof ', '')
      return {
        use: `const read = (query: ${type}): ${union([one.type, 'undefined'])} => query[${key}]`,
        refused: false,
      }
    }
  }
}
