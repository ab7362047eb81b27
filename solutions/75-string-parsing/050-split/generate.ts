import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, list, pick, size, feature, literal }) => {
  const far = [['a'.repeat(size('characters', 0, 0, 30)), ''], [','.repeat(size('separators', 0, 0, 30)), ',']].find(([line]) => line)
  if (far) return { type: `Split<${far.map(literal).join(', ')}>`, expected: literal(far[0]?.split(far[1] ?? '')) }
  const separator = pick(['', ',', ',', ' ', '.', ', ', '--', 'aba', '\n'])
  const long = size('length', 0, 0, 30)
  const pieces = list(() => pick([separator, separator, separator.slice(1), text('abA1 ,\\"', 0, 2)]), 0, 6)
  const line = long > 0 ? (separator || 'a').repeat(long).slice(0, long) : pieces.join('')
  const result = line.split(separator)
  feature(`by ${Math.min(separator.length, 2)}: ${result.slice(0, 3).map((piece) => piece && 'a')}`)
  return { type: `Split<${literal(line)}, ${literal(separator)}>`, expected: literal(result) }
}
