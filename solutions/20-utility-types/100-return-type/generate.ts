import type { Generate } from 'typedrill'
import { NOT_FUNCTIONS } from '../../functions.ts'

export const generate: Generate = ({ pick, chance, list, value, signature, each, anyValue }) => {
  if (chance(0.15)) {
    const bad = chance(0.5) ? each(NOT_FUNCTIONS) : value({ without: ['function'] })
    return { use: `type Try = MyReturnType<${bad}>`, refused: true }
  }
  if (chance(0.01)) return { type: 'MyReturnType<(this: Date, a: 1) => 7>', expected: '7' }
  if (chance(0.01)) return { type: 'MyReturnType<(a: unknown) => a is string>', expected: 'boolean' }
  const returns = chance(0.1) ? pick(['void', 'PromiseLike<7>', 'Promise<Promise<7>>', '7 | void']) : anyValue()
  const parameters = chance(0.1)
    ? list(value, 4, 9)
        .map((type, at) => `p${at}: ${type}`)
        .join(', ')
    : signature({ parameter: () => value({ also: ['any', 'unknown'] }) }).list
  const type = chance(0.1) ? `{ (${parameters}): ${returns}; label: string }` : `(${parameters}) => ${returns}`
  return { type: `MyReturnType<${type}>`, expected: returns }
}
