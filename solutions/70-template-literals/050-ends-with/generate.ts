import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, list, pick, nearMiss, size, feature, union, literal }) => {
  const part = 'ab'.repeat(size('length', 0, 0, 9)) || phrase(0, 3)
  const one = (): string => {
    const [kind, text] = pick([
      ['at that end', phrase(0, 4) + part],
      ['at the other end', part + phrase(1, 3)],
      ['inside', phrase(1, 2) + part + phrase(1, 2)],
      ['twice', part + phrase(0, 2) + part],
      ['alone', part],
      ['nearly', nearMiss(part, 'a ')],
      ['cut short', [...part].slice(1).join('')],
      ['empty', ''],
    ])
    feature(`${kind}, of ${Math.min(2, part.length)}`)
    return text
  }
  const texts = list(one, 1, pick([1, 1, 3]))
  return { type: `EndsWith<${union(texts.map(literal))}, ${literal(part)}>`, expected: union(texts.map((text) => literal(text.endsWith(part)))) }
}
