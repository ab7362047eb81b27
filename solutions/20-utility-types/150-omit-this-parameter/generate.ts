import type { Generate } from 'typedrill'

const thisless = [
  '<Part>(part: Part) => Part',
  '<Part extends string>(...parts: Part[]) => Part[]',
  '{ (at: number): string; (at: string): number }',
  '{ (): void; label: string }',
  'new () => Date',
  'unknown',
]

export const generate: Generate = ({ pick, chance, list, feature, value, signature, anyValue }) => {
  if (chance(0.25)) {
    const type = pick([() => pick(thisless), value, () => signature().source])()
    if (thisless.includes(type)) feature(type)
    return { type: `MyOmitThisParameter<${type}>`, expected: type }
  }
  const self = chance(0.25) ? pick(['void', '{}', 'object', 'unknown', 'Date | void', 'undefined', 'null']) : value()
  const drawn = signature({ returns: () => anyValue() })
  const many = chance(0.1) ? list(() => value({ only: ['primitive'] }), 4, 9) : undefined
  const parameters = many?.map((type, at) => `p${at}: ${type}`).join(', ') ?? drawn.list
  const type = `MyOmitThisParameter<(${[`this: ${self}`, parameters].filter(Boolean).join(', ')}) => ${drawn.returns}>`
  if (chance(0.5)) return { type, expected: `(${parameters}) => ${drawn.returns}` }
  const call = pick(['turn()', '({ turn }).turn()'])
  feature(`${call} with ${/^(void|undefined|null)$|void|undefined|null|\{\}|\?/.exec(self)}`)
  return { use: `function move(turn: MyOmitThisParameter<(this: ${self}) => void>) { ${call} }`, refused: false }
}
