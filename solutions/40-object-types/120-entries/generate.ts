import type { Generate } from 'typedrill'

export const generate: Generate = ({ chance, value, properties, object, union }) => {
  // Pairs are slow to compare when they hold objects or functions, so few do.
  const held = (): string =>
    chance(0.02)
      ? value()
      : value({ only: ['primitive', 'literal', 'nullish', 'nullable', 'union', 'any', 'unknown'] })
  // An optional key has no clear pair if it can hold only `undefined`.
  const all = properties(0, 3, { value: held }).map((one) =>
    one.type === 'undefined' ? { ...one, optional: false } : one,
  )
  const pairs = (whenOptional: (type: string) => string): string =>
    union(all.map(({ key, optional, type }) => `[${key.type}, ${optional ? whenOptional(type) : type}]`))
  const right = [pairs((type) => union([type, 'undefined'])), pairs((type) => type.replace(/ \| undefined$/, ''))]
  return { type: `Entry<${object(all, { named: true })}>`, expected: [...new Set(right)] }
}
