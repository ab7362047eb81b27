import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, int, pick, size, feature, literal }) => {
  const length = size('length', 0, 12, 40)
  const form = phrase(length, length)
  const distances = { first: 0, second: 1, inside: int(0, length), last: length - 1, length, beyond: length + 1, ten: 10, far: 50 }
  const place = pick(Object.keys(distances) as (keyof typeof distances)[])
  const sign = pick([1, -1])
  const index = sign * distances[place] || 0
  feature(`${place} by ${sign} of ${Math.min(length, 2)}`)
  return { type: `At<${literal(form)}, ${index}>`, expected: literal([...form].at(index)) }
}
