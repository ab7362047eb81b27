import type { Generate } from 'typedrill'
import { NOT_FUNCTIONS, PARAMETER_LISTS } from '../../functions.ts'

export const generate: Generate = ({ pick, chance, value, each }) => {
  if (chance(0.3)) {
    const bad = chance(0.5) ? each(NOT_FUNCTIONS) : value({ only: ['primitive', 'nullish', 'object', 'built-in'] })
    return { use: `type Try = MyParameters<${bad}>`, refused: true }
  }
  if (chance(0.4)) {
    const returns = pick(['any', 'unknown', 'never', 'null', 'undefined', 'Promise<7>', '() => 7', 'a is string'])
    return { type: `MyParameters<(a: unknown) => ${returns}>`, expected: '[unknown]' }
  }
  if (chance(0.1)) return { type: `MyParameters<${each(['{ (a: 7): void; label: string }', '(this: Date, a: 7) => void'])}>`, expected: '[7]' }
  const [parameters, expected] = pick(PARAMETER_LISTS)
  return { type: `MyParameters<(${parameters}) => void>`, expected }
}
