import type { Generate } from 'typedrill'

const lookalikes = [
  'ArrayLike<string>',
  'Iterable<number>',
  'Set<string>',
  'Uint8Array',
  '{ [at: number]: string }',
  '{ 0: 7; length: 1 }',
  'object',
  '{ length: number }',
  'Promise<string[]>',
  '() => string[]',
]

export const generate: Generate = ({ pick, chance, list, feature, value, tuple, union, group }) => {
  if (chance(0.05)) return { type: `Unwrap<${pick(['unknown', 'unknown[]', 'any[]', 'never[]', '{}', '7[][][]', 'Promise<7>[]'])}>` }
  const member = (): string => {
    const kind = pick(['array', 'tuple', 'lookalike', 'other'])
    if (kind === 'array') return `${pick(['', 'readonly '])}${group(value())}[]`
    if (kind === 'tuple') return tuple(0, 4, { rest: 'anywhere' }).source
    if (kind === 'other') return value()
    const lookalike = pick(lookalikes)
    feature(lookalike)
    return lookalike
  }
  return { type: `Unwrap<${union(list(member, 1, 3))}>` }
}
