import type { Generate } from 'typedrill'

const lookalikes = [
  '{ then: string }',
  '{ scan: Promise<7> }',
  'Promise<7>[]',
  '[Promise<7>]',
  '() => Promise<7>',
  'void',
  'unknown',
  'never',
]

export const generate: Generate = ({ int, pick, chance, list, feature, value, signature, union }) => {
  if (chance(0.01)) return { type: 'AsyncResult<(this: Date, a: 1) => Promise<7>>', expected: '7' }
  if (chance(0.12)) {
    const bad = chance(0.3)
      ? pick(['{ call(): Promise<7> }', '(() => Promise<7>)[]'])
      : value({ without: ['function'] })
    return { use: `const result: AsyncResult<${bad}> = JSON.parse('{}')`, refused: true }
  }
  const inside = (depth: number): string => {
    if (depth === 0) {
      const held = chance(0.3) ? pick(lookalikes) : value()
      if (lookalikes.includes(held)) feature(held)
      return held
    }
    const promise = `${pick(['Promise', 'PromiseLike'])}<${inside(depth - 1)}>`
    return chance(0.25) ? union([promise, pick(['null', 'undefined', "'cached'"])]) : promise
  }
  const parameters = chance(0.1)
    ? list(() => value({ only: ['primitive'] }), 4, 9)
        .map((type, at) => `p${at}: ${type}`)
        .join(', ')
    : signature().list
  return { type: `AsyncResult<(${parameters}) => Promise<${inside(chance(0.1) ? int(3, 8) : int(0, 2))}>>` }
}
