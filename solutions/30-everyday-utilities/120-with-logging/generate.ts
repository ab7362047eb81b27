import type { Generate } from 'typedrill'
import { NOT_FUNCTIONS, PARAMETER_LISTS } from '../../functions.ts'

export const generate: Generate = ({ pick, chance, feature, given, value, each, anyValue }) => {
  if (chance(0.3)) {
    const bad = chance(0.5) ? each([...NOT_FUNCTIONS, 'new () => object']) : value({ only: ['primitive', 'nullish', 'object', 'built-in'] })
    return { use: `withLogging(${given(`declare const thing: ${bad}`)})`, refused: true }
  }
  const logged = (parameters: string, returns: string): string =>
    given(`const logged = withLogging(${given(`declare function fare(${parameters}): ${returns}`)})`)
  if (chance(0.6)) {
    const returns = chance(0.2)
      ? each(['void', 'Promise<void>', 'PromiseLike<7>', 'Promise<Promise<7>>', 'Promise<7> & { cancel(): void }', '7 | Promise<7>'])
      : anyValue()
    return { type: `ReturnType<typeof ${logged(pick(['', 'miles: number']), returns)}>`, expected: returns }
  }
  const [parameters, expected] = pick(PARAMETER_LISTS)
  feature(parameters)
  return { type: `Parameters<typeof ${logged(parameters, 'void')}>`, expected }
}
