import type { Generate } from 'typedrill'

export const keep = 90

export const generate: Generate = ({ signature, member, list, pick, chance, union, given }) => {
  if (chance(0.01)) return { type: 'ReturnType<Promisify<(this: Date) => 1>>', expected: 'Promise<1>' }
  const wrap = (type: string): string => `${pick(['Promise', 'PromiseLike'])}<${type}>`
  const promised = (type: string): string => list(() => '', 0, 2).reduce(wrap, type)
  const plain = (): string => pick([member({ without: ['built-in'] }), pick(['Date', 'Promise<1>[]', given('type Later = { value: Promise<1> }'), given('type Step = { then: string }')])])
  const results = chance(0.1) ? [pick(['void', 'unknown', 'never', 'any'])] : list(plain, 1, 2)
  const drawn = signature({ parameter: () => member({ also: ['any', 'unknown'] }), returns: () => promised(union(results.map(promised))) })
  return { type: `Promisify<${drawn.source}>`, expected: `(${drawn.list}) => Promise<${union(results)}>` }
}
