import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, list, pick, union, literal }) => {
  const plants = list(() => phrase(0, pick([1, 11])), 1, pick([1, 1, 3]))
  const firsts = plants.flatMap(([first]) => (first === undefined ? [] : literal(first)))
  return { type: `FirstChar<${union(plants.map(literal))}>`, expected: union(firsts) }
}
