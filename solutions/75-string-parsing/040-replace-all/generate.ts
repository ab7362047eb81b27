import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, phrase, list, pick, size, feature, literal }) => {
  const run = size('matches', 0, 0, 30)
  if (run > 0) return { type: `ReplaceAll<'${'a'.repeat(run)}', 'a', 'b'>`, expected: `'${'b'.repeat(run)}'` }
  const from = pick([text('ab', 0, 3), text('ab', 1, 3), phrase(1, 2)])
  const to = pick(['', from, from.toUpperCase(), from + from, `x${from}`, text('ab', 1, 2), '$&', phrase(1, 3)])
  const pieces = list(() => pick([from, from, text('abA', 0, 2), ([...from][0] ?? '') + from, from.replace(/^./su, (first) => first + from), phrase(0, 2)]), 0, 5)
  const long = size('length', 0, 0, 30)
  const source = long > 0 ? from.repeat(Math.floor(long / (from.length || 1))) : pieces.join('').replace(/^(.{30}).+/su, '$1')
  const matches = from === '' ? -1 : source.split(from).length - 1
  feature(`${Math.min(matches, 3)} matches, ends ${[source.startsWith(from), source.endsWith(from)]}, deletes ${to === ''}`)
  feature(`a false start ${from.length > 1 && source.includes(from[0] + from)}, repeats ${from[0] === from[1]}`)
  if (source === '' || source === from) feature(`empty ${[source, from, to].map((one) => one === '')}`)
  const result = from === '' ? source : source.replaceAll(from, () => to)
  feature(`still matches ${result.includes(from)}, deletes ${to === ''}, brought in ${to.includes(from)}, overlaps ${source.includes(from + from.slice(-1))}`)
  return { type: `ReplaceAll<${literal(source)}, ${literal(from)}, ${literal(to)}>`, expected: literal(result) }
}
