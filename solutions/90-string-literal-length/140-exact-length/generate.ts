import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, int, pick, size, feature, literal }) => {
  const edge = [[40, 40], [40, 39], [39, 40]].find((pair) => size(`${pair}`, 0, 0, 1) > 0)
  if (edge) return { type: `HasLength<'${'a'.repeat(edge[0] ?? 0)}', ${edge[1]}>`, expected: literal(edge[0] === edge[1]) }
  const length = size('length', 0, 12, 40)
  const answer = phrase(length, length)
  const squares = Math.min(40, Math.max(0, pick([length, length, length, length - 1, length + 1, answer.length, length + 10, Math.floor(length / 10), length % 10, 0, 40, int(0, 40)])))
  feature(`${Math.min(length, 2)} in ${Math.min(squares, 2)}, ${Math.sign(squares - length)}`)
  feature(`a digit of the length ${squares !== length && [String(length).startsWith(String(squares)), String(length).endsWith(String(squares))]}`)
  return { type: `HasLength<${literal(answer)}, ${squares}>`, expected: literal(squares === length) }
}
