import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, int, pick, size, feature, literal }) => {
  const [place, sign] = [pick(['first', 'second', 'inside', 'last', 'length', 'beyond', 'ten', 'far']), pick([1, -1])]
  const length = /last|length|beyond/.test(place) ? size(`${place} by ${sign}`, 0, 12, 40) : int(0, 12)
  const form = phrase(length, length)
  const distances = { first: 0, second: 1, inside: int(0, length), last: length - 1, length, beyond: length + 1, ten: 10, far: 50 }
  
  const index = sign * distances[place] || 0
  feature(`${place} by ${sign} of ${Math.min(length, 2)}`)
  return { type: `At<${literal(form)}, ${index}>`, expected: literal([...form].at(index)) }
}
