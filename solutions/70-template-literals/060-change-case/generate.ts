import type { Generate } from 'typedrill'

const LETTERS = 'abcdefghijklmnopqrstuvwxyz'

export const generate: Generate = ({ text, literal, each, chance }) => {
  const name = chance(0.05) ? each([LETTERS, LETTERS.toUpperCase(), 'aB '.repeat(12)]) : text('abzABZ19 _-éÉжЖ字', 0, 6)
  const [first = '', ...rest] = name
  const expected = {
    upper: name.toUpperCase(),
    lower: name.toLowerCase(),
    capitalized: first.toUpperCase() + rest.join(''),
    uncapitalized: first.toLowerCase() + rest.join(''),
  }
  return { type: `Debug<Casings<${literal(name)}>>`, expected: literal(expected) }
}
