import type { Generate } from 'typedrill'

export const keep = 150

// A pattern is drawn together with a text that it is likely to match.
type Drawn = { pattern: string; sample: string }

// Each class, with characters at its edges and just outside them.
const classes = [
  ['[b-d]', 'abcde-'],
  ['[^2-4]', '134^'],
  ['[0-1x-z]', '05zY'],
  ['[-a]', '-b'],
  ['[a-]', '-b'],
  ['[^-a]', '-b'],
  ['[a-c-]', '-'],
  ['[.*+?]', '.a?'],
  ['[(|]', '(|'],
  ['[)a]', ')'],
  ['[^ab]', 'bc'],
]
const backtracking = ['a*a', 'a+ab', 'a?a', '.*b', '(a|ab)b?', '(a|aa)b', '(ab|a)*b', '(a*)*b', '(a?)+', '(|a)+b', '(a*b*)*', 'a|ab', '(a|b)+']

export const generate: Generate = ({ int, list, pick, chance, text, size, nearMiss, feature, literal }) => {
  const atom = (depth: number): Drawn => {
    if (depth > 0 && chance(0.3)) {
      const { pattern, sample } = options(depth - 1)
      return { pattern: `(${pattern})`, sample }
    }
    if (chance(0.3)) {
      const [pattern = '', samples = ''] = pick(classes)
      const sample = pick([...samples])
      feature(`${pattern} on ${sample}`)
      return { pattern, sample }
    }
    const sample = text('aaabb1A -', 1, 1)
    return { pattern: chance(0.2) ? '.' : sample, sample }
  }
  const piece = (depth: number): Drawn => {
    const { pattern, sample } = atom(depth)
    const sign = pick(['', '', '*', '+', '?'])
    return { pattern: pattern + sign, sample: sample.repeat(sign === '' ? 1 : pick([0, 1, 1, 2])) }
  }
  const sequence = (depth: number): Drawn => {
    const pieces = chance(0.1) ? [] : list(() => piece(depth), 1, pick([1, 2, 3]))
    return { pattern: pieces.map(({ pattern }) => pattern).join(''), sample: pieces.map(({ sample }) => sample).join('') }
  }
  const options = (depth: number): Drawn => {
    const all = list(() => sequence(depth), 1, pick([1, 2, 3]))
    return { pattern: all.map(({ pattern }) => pattern).join('|'), sample: pick(all).sample }
  }
  let drawn = options(int(0, 3))
  while (drawn.pattern.length > 40 || drawn.sample.length > 8 || drawn.pattern.split('|').length > 6) drawn = options(0)
  // Each of these must give back what it first took, or try a later alternative.
  if (chance(0.15)) drawn = { pattern: pick(backtracking), sample: text('aab', 0, 4) }
  if (backtracking.includes(drawn.pattern)) feature(drawn.pattern)
  if (size('every letter', 0, 0, 1) > 0) drawn = { pattern: '[a-z]+', sample: 'abcdefghijklmnopqrstuvwxyz' }
  if (size('every digit', 0, 0, 1) > 0) drawn = { pattern: '[0-9]+', sample: '0123456789' }
  if (size('text', 0, 0, 1) > 0) drawn = { pattern: '(a|b)*b', sample: 'ab'.repeat(14) }
  const typed = drawn.sample.length > 8 ? drawn.sample : pick([drawn.sample, drawn.sample, drawn.sample, nearMiss(drawn.sample, 'ab1')])
  return {
    type: `MatchesRegex<${literal(typed)}, ${literal(drawn.pattern)}>`,
    expected: literal(new RegExp(`^(?:${drawn.pattern})$`).test(typed)),
  }
}
