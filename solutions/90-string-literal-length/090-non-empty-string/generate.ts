import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, list, pick, among, union, given, literal, each, chance }) => {
  const good = list(() => literal(chance(0.1) ? each(['  ', '\t', '\n', ' \n ', '0', 'undefined', 'a'.repeat(40)]) : phrase(1, pick([1, 11]))), 1, pick([1, 3]))
  const stranger = pick(['number', '7', 'true', 'null', 'undefined', 'string[]', '{ length: 3 }'])
  const [members, refused] = pick([[good, false], [good, false], [['string'], false], [among(good, "''"), true], [["''"], true], [[stranger], true], [among(good, stranger), true]])
  const name = members.length === 1 && /^'/.test(members[0] ?? '') ? members[0] : given(`declare const guest: ${union(members)}`)
  return refused ? { use: `greet(${name})`, refused } : { call: `greet(${name})`, expected: 'string' }
}
