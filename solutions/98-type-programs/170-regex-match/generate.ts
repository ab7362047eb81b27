import type { Generate } from 'typedrill'

// A pattern is drawn together with a text that it is likely to match.
type Drawn = { pattern: string; sample: string }

export const generate: Generate = ({ int, list, pick, text, literal }) => {
  const atom = (depth: number): Drawn => {
    if (depth > 0 && pick([true, false, false])) {
      const options = list(() => sequence(depth - 1), 1, 2)
      return { pattern: `(${options.map(({ pattern }) => pattern).join('|')})`, sample: pick(options).sample }
    }
    const sample = text('ab1', 1, 1)
    return { pattern: pick([sample, sample, sample, '.', '[a-c]', '[^b]', '[0-3a]']), sample }
  }
  const piece = (depth: number): Drawn => {
    const { pattern, sample } = atom(depth)
    const sign = pick(['', '', '*', '+', '?'])
    const turns = sign === '' ? 1 : int(sign === '+' ? 1 : 0, sign === '?' ? 1 : 2)
    return { pattern: pattern + sign, sample: sample.repeat(turns) }
  }
  const sequence = (depth: number): Drawn => {
    const pieces = list(() => piece(depth), 1, 3)
    return { pattern: pieces.map(({ pattern }) => pattern).join(''), sample: pieces.map(({ sample }) => sample).join('') }
  }
  let drawn = sequence(2)
  while (drawn.pattern.length > 40 || drawn.sample.length > 10 || drawn.pattern.split('|').length > 6) drawn = sequence(1)
  const typed = pick([drawn.sample, drawn.sample, drawn.sample.slice(1), drawn.sample + text('ab1', 1, 1)])
  return {
    type: `MatchesRegex<${literal(typed)}, ${literal(drawn.pattern)}>`,
    expected: literal(new RegExp(`^${drawn.pattern}$`).test(typed)),
  }
}
