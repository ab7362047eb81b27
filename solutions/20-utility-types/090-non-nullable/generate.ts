import type { Generate } from 'typedrill'

const awkward = [
  '0n',
  "'null'",
  "'undefined'",
  'object',
  '{ gust: number | null }',
  '[null, undefined]',
  '() => undefined',
  'never[]',
  'new () => Date',
  'null[]',
  'Promise<null>',
  '{ length: 0 }',
]

export const generate: Generate = ({ pick, some, chance, list, value, union, each }) => {
  if (chance(0.01)) return { type: `MyNonNullable<${each(['{} | null', 'object | undefined', 'never'])}>` }
  const present = list(() => (chance(0.25) ? pick(awkward) : value({ without: ['nullish', 'nullable'] })), 0, 3)
  const absent = some(['null', 'undefined'], 0, 2)
  return { type: `MyNonNullable<${union([...present, ...absent])}>` }
}
