import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const plant = text('aemBKT4 -É🌱', 0, 20)
  const [first] = plant
  return { type: `FirstChar<${literal(plant)}>`, expected: first === undefined ? 'never' : literal(first) }
}
