import type { Generate } from 'typedrill'

const PARAMETERS = ['', 'a: string', 'a: any', 'a?: string', 'a: number', 'a: string, b: number', '...a: boolean[]']
const RESULTS = ['string', 'string', 'number', 'void', 'never', 'any', 'Date | null']

export const generate: Generate = ({ pick, list }) => {
  const drawn = list(() => ({ parameters: pick(PARAMETERS), result: pick(RESULTS) }), 1, 6)
  const overloads = new Map(drawn.map(({ parameters, result }) => [`(${parameters}): ${result}`, result]))
  return {
    type: `OverloadReturns<{ ${[...overloads.keys()].join('; ')} }>`,
    expected: `[${[...overloads.values()].join(', ')}]`,
  }
}
