import type { Generate } from 'typedrill'

const PARAMETERS = [
  '',
  'a: string',
  'a: any',
  'a: unknown',
  'a: never',
  'a?: string',
  'a: string | undefined',
  'a: number',
  'a: string, b: number',
  'a: string, b?: number',
  'a: string[]',
  'a: readonly string[]',
  '...a: string[]',
]
const RESULTS = ['string', 'number', 'boolean', 'void', 'undefined', 'never', 'any', 'unknown', 'Date | null', '[]', 'string[]', 'Promise<1>']
const NOT_CALLABLE = ['string', 'null', 'undefined', '{ length: 1 }', 'new () => Date', 'string[]', 'unknown', 'never']

export const keep = 80

export const generate: Generate = ({ pick, some, list, union, given, feature, chance, each }) => {
  // Few parameters and results, so that overloads are often alike.
  const [parameters, results] = [some(PARAMETERS, 2, 3), some(RESULTS, 1, 3)]
  const drawn = list(() => [pick(parameters), pick(results)] as const, 1, 9)
  const overloads = [...new Map(drawn.map((one) => [one.join(), one])).values()].slice(0, 6)
  const signatures = overloads.map(([list, result]) => `(${list}): ${result}`).join('; ')
  const expected = `[${overloads.map(([, result]) => result).join(', ')}]`
  const [first, second] = overloads
  if (first && second && first[1] === second[1] && overloads.length === 2) feature(`alike but for ${first[0]}`)
  if (first && second && first[0] === second[0]) feature(`alike but for ${first[1]}`)
  const form = pick(['signatures', 'signatures', 'intersection', 'properties', 'interface'])
  feature(`${overloads.length} ${form === 'intersection' ? form : ''}`)
  const type = {
    signatures: `{ ${signatures} }`,
    intersection: overloads.map(([list, result]) => `((${list}) => ${result})`).join(' & '),
    properties: `{ ${signatures}; ${pick(['version: string', 'reset(): void', 'new (): Date'])} }`,
    interface: given(`interface Locate { ${signatures} }`),
  }[form]
  if (chance(0.15)) return { type: `OverloadReturns<${union([each(NOT_CALLABLE), ...some(['1', '2', 'Date', 'RegExp'], 0, 2)])}>`, expected: 'never' }
  if (chance(0.08)) return { type: `OverloadReturns<${type} | ${pick(['null', '{ length: 1 }'])}>`, expected }
  if (chance(0.1)) return { type: `OverloadReturns<${type} | (() => RegExp)>`, expected: `${expected} | [RegExp]` }
  return { type: `OverloadReturns<${type}>`, expected }
}
