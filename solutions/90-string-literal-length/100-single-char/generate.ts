import type { Generate } from 'typedrill'

export const generate: Generate = ({ char, phrase, list, pick, chance, among, union, given, literal }) => {
  const good = list(() => literal(char()), 1, pick([1, 3]))
  const bad = pick([literal(phrase(2, 2)), literal(phrase(2, 11)), literal(char().repeat(2)), "''", 'string', pick(['7', 'null', 'undefined', "['a']"])])
  const members = pick([good, good, good, [bad], among(good, bad)])
  const fill = members.length === 1 && /^'/.test(members[0] ?? '') ? members[0] : given(`declare const fill: ${union(members)}`)
  const text = pick(["''", "'7'", "'cherry'", 'String(7)'])
  const width = pick(['0', '12', '-1.5', 'Math.random()'])
  if (members !== good) return { use: `padWith(${text}, ${width}, ${fill})`, refused: true }
  if (chance(0.1)) {
    const others = pick([`${text}, ${width}`, `${text}, '12', ${fill}`, `7, ${width}, ${fill}`, `${text}, undefined, ${fill}`])
    return { use: `padWith(${others})`, refused: true }
  }
  return { call: `padWith(${text}, ${width}, ${fill})`, expected: 'string' }
}
