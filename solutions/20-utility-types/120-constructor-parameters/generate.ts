import type { Generate } from 'typedrill'
import { NOT_CLASSES, PARAMETER_LISTS } from '../../functions.ts'

export const generate: Generate = ({ pick, chance, given, value, each }) => {
  if (chance(0.3)) {
    const bad = chance(0.5) ? each(NOT_CLASSES) : value({ only: ['primitive', 'object', 'function', 'built-in'] })
    return { use: `type Try = MyConstructorParameters<${bad}>`, refused: true }
  }
  const abstract = pick(['', 'abstract '])
  if (chance(0.6)) {
    const [parameters, expected] = pick(PARAMETER_LISTS)
    return { type: `MyConstructorParameters<${abstract}new (${parameters}) => Date>`, expected }
  }
  if (chance(0.1)) return { type: `MyConstructorParameters<{ new (a: 7): Date; ${each(['count: number', '(b: 1): string'])} }>`, expected: '[7]' }
  const member = pick(['', '; health: number', '; static count: number', '; private seed: number', '; then(): void', '; length: number'])
  const base = given(`declare ${abstract}class Goblin { constructor(a: string, b?: 7)${member} }`)
  const name = member === '' ? pick([base, given(`declare class Chief extends ${base} {}`)]) : base
  return { type: `MyConstructorParameters<typeof ${name}>`, expected: '[string, 7?]' }
}
