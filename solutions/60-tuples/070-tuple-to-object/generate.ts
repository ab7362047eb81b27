import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const cards = list(() => pick(['ace', 'king', 'queen', 'jack', 2, 7, 10]), 0, 8)
  const properties = [...new Set(cards)].map((card) => `${literal(card)}: ${literal(card)}`)
  return {
    type: `Debug<TupleToObject<${pick(['', 'readonly '])}${literal(cards)}>>`,
    expected: `{ ${properties.join('; ')} }`,
  }
}
