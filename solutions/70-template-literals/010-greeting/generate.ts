import type { Generate } from 'typedrill'

export const keep = 60

export const generate: Generate = ({ phrase, list, pick, chance, value, among, union, literal }) => {
  const names = list(() => phrase(0, 8), 1, pick([1, 3]))
  if (chance(0.02)) return { type: 'Greeting<string>', expected: '`Welcome aboard, ${string}!`' }
  if (chance(0.2)) {
    const stranger = pick(['7', 'number', 'bigint', 'true', 'symbol', value({ only: ['nullish', 'array', 'object'] })])
    return { use: `type Try = Greeting<${union(pick([[stranger], among(names.map(literal), stranger)]))}>`, refused: true }
  }
  return { type: `Greeting<${union(names.map(literal))}>`, expected: union(names.map((name) => literal(`Welcome aboard, ${name}!`))) }
}
