import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, list, pick, chance, each, among, union, literal }) => {
  const names = list(() => (chance(0.1) ? each(['Yo!', '!', ' Al ', 'Welcome aboard, Al!', 'Al, Bo']) : phrase(0, 8)), 1, pick([1, 3]))
  if (chance(0.02)) return { type: 'Greeting<string>', expected: '`Welcome aboard, ${string}!`' }
  if (chance(0.2)) {
    const stranger = each(['7', 'number', 'bigint', 'true', 'symbol', 'null', 'undefined', 'string[]', '{ length: 3 }'])
    return { use: `type Try = Greeting<${union(pick([[stranger], among(names.map(literal), stranger)]))}>`, refused: true }
  }
  return { type: `Greeting<${union(names.map(literal))}>`, expected: union(names.map((name) => literal(`Welcome aboard, ${name}!`))) }
}
