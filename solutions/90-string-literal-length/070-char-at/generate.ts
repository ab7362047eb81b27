import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, int, pick, size, feature, literal }) => {
  const place = pick(['first', 'last', 'inside', 'after', 'negative', 'far'])
  const length = size(`length, ${place}`, 0, 12, 40)
  const mode = phrase(length, length)
  const places = { first: 0, last: length - 1, inside: int(0, length), after: length, negative: -int(1, 12), far: pick([41, 1000, 5000]) }
  
  feature(`${place} of ${Math.min(length, 2)}`)
  const found = [...mode][places[place]]
  return { type: `CharAt<${literal(mode)}, ${places[place]}>`, expected: literal(found) }
}
