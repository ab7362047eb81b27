import type { Generate } from 'typedrill'

export const keep = 60

export const generate: Generate = ({ phrase, chance, nearMiss, size, given, literal }) => {
  const length = size('length', 0, 12, 40)
  const code = phrase(length, length)
  if (chance(0.7)) return { type: `Parameters<CharArgs<${literal(code)}>>`, expected: literal([...code]) }
  const typed = chance(0.2) ? code : nearMiss(code, 'B1 ')
  const machine = given(`declare const buy: CharArgs<${literal(code)}>`)
  return { use: `${machine}(${[...typed].map(literal).join(', ')})`, refused: typed !== code }
}
