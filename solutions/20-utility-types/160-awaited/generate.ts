import type { Generate } from 'typedrill'

const lookalikes = [
  '{ then: string }',
  '{ catch(): void }',
  '{ value: Promise<7> }',
  'Promise<7>[]',
  '[Promise<7>]',
  '() => Promise<7>',
  'Set<Promise<7>>',
  'void',
  'unknown',
  'never',
  '{}',
  'AsyncIterable<7>',
  '{ finally(): void; catch(): void }',
]

export const generate: Generate = ({ int, pick, chance, size, feature, given, value, union }) => {
  const layer = (type: string): string =>
    chance(0.1)
      ? given(`interface Task extends ${pick(['Promise', 'PromiseLike'])}<${type}> { cancel(): void }`)
      : `${pick(['Promise', 'PromiseLike'])}<${type}>`
  const draw = (depth: number): string => {
    if (depth === 0) {
      const held = chance(0.3) ? pick(lookalikes) : value()
      if (lookalikes.includes(held)) feature(held)
      return held
    }
    const promise = layer(draw(depth - 1))
    return chance(0.25) ? union([promise, draw(int(0, 1))]) : promise
  }
  if (chance(0.1)) {
    const layers = Array.from({ length: size('layers', 5, 8, 20) }, () => pick(['Promise<', 'PromiseLike<']))
    return { type: `MyAwaited<${layers.join('')}7${'>'.repeat(layers.length)}>`, expected: '7' }
  }
  return { type: `MyAwaited<${draw(int(0, 3))}>` }
}
