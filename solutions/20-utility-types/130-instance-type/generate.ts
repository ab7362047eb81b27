import type { Generate } from 'typedrill'
import { NOT_CLASSES } from '../../functions.ts'

export const generate: Generate = ({ pick, some, chance, list, feature, given, value, signature, union, among, each }) => {
  const maker = (name: string): { type: string; instance: string } => {
    const parameters = chance(0.1)
      ? list(() => value({ only: ['primitive'] }), 4, 9)
          .map((type, at) => `p${at}: ${type}`)
          .join(', ')
      : signature().list
    const abstract = pick(['', 'abstract '])
    const form = pick(['class', 'class', 'arrow', 'object'])
    feature(`${abstract}${form} with parameters: ${parameters !== ''}`)
    const own = `${name.toLowerCase()}${pick(['', '?'])}: ${value()}`
    if (form === 'arrow') return { type: `(${abstract}new (${parameters}) => { ${own} })`, instance: `{ ${own} }` }
    if (form === 'object') return { type: `{ new (${parameters}): { ${own} } }`, instance: `{ ${own} }` }
    const member = pick(['', '; static count: number', '; private seed: number', '; readonly id: 7', '; run(): void'])
    const instance = given(`declare ${abstract}class ${name} { constructor(${parameters}); ${own}${member} }`)
    return { type: `typeof ${instance}`, instance }
  }
  if (chance(0.01)) return { type: 'MyInstanceType<{ new (): Date; (): string }>', expected: 'Date' }
  if (chance(0.01)) {
    const generic = given('declare class Queue<Item> { first: Item }')
    return { type: `MyInstanceType<typeof ${generic}>['first']`, expected: 'unknown' }
  }
  if (chance(0.15)) {
    const bad = chance(0.5) ? each(NOT_CLASSES) : value()
    return { use: `type Try = MyInstanceType<${union(among(some(['(new () => RegExp)'], 0, 1), bad))}>`, refused: true }
  }
  const all = some(['Filter', 'Delay'], 1, 2).map(maker)
  return {
    type: `MyInstanceType<${all.map(({ type }) => type).join(' | ')}>`,
    expected: union(all.map(({ instance }) => instance)),
  }
}
