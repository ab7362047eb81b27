import type { Generate } from 'typedrill'

const UNITS = ['string', "'ml' | 'mg'", "''", '`${number} ml`', "'ml' | `${number}%`", 'Uppercase<string>']
const NOT_UNITS = ['number', 'symbol', 'null', 'undefined', 'unknown', "'ml' | 5", "'ml' | undefined", 'string[]', 'String']
const NOT_AMOUNTS = ['string', "'5'", 'bigint', 'null', 'unknown', 'number | undefined', 'number | string', 'boolean']

export const generate: Generate = ({ int, pick, phrase, literal, given, flat, chance, each }) => {
  const amount = chance(0.2) ? given(`declare const dose: ${pick(['number', '5 | 10'])}`) : pick(['5', '0', '-1', '2.5'])
  const kind = pick(['written', 'variable', 'wrong unit', 'wrong amount', 'too few'])
  if (kind === 'too few') return { use: `quantity(${pick([amount, "'ml'", ''])})`, refused: true }
  if (kind === 'wrong unit') return { use: `quantity(${int(0, 999)}, ${given(`declare const unit: ${each(NOT_UNITS)}`)})`, refused: true }
  if (kind === 'wrong amount') return { use: `quantity(${given(`declare const dose: ${each(NOT_AMOUNTS)}`)}, ${literal(phrase(1, 3))})`, refused: true }
  const unit = kind === 'written' ? literal(phrase(0, 5)) : pick(UNITS)
  const result = given(`const result = quantity(${amount}, ${kind === 'written' ? unit : given(`declare const unit: ${unit}`)})`)
  return { type: flat(`typeof ${result}`), expected: `{ amount: number; unit: ${unit} }` }
}
