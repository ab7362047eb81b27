import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, properties, object, member, union, given, flat, feature }) => {
  const all = properties(0, 3, { keys: ['plain', 'built-in', 'inherited', 'quoted'], value: () => member() })
  const source = given(`declare const source: ${object(all, { named: true })}`)
  const values = all.flatMap(({ type, optional }) => (optional ? [type, 'undefined'] : [type]))
  const result = member({ also: ['unknown'] })
  feature(/^Promise|^null|^undefined|^unknown/.exec(result)?.[0] ?? 'another result')
  const mapped = (from: string) => flat(`typeof ${given(`const result = mapValues(${from}, () => ${given(`declare const label: ${result}`)})`)}`)
  const check = (parameter: string, type: string) => ({
    use: `mapValues(${source}, (value, key) => { type Check = Expect<Equal<typeof ${parameter}, ${type}>> })`,
    refused: false,
  })
  const kind = pick(['result', 'result', 'result', 'value', 'value', 'key', 'indexed', 'narrow', 'primitive'])
  feature(kind)
  if (kind === 'value' && all.length > 0) return check('value', union(values))
  if (kind === 'key' && all.length > 0) return check('key', union(all.map(({ key }) => key.type)))
  if (kind === 'primitive') {
    const type = pick(['string', 'number', 'boolean', 'symbol', 'bigint', 'null', 'undefined'])
    return { use: `mapValues(${given(`declare const source: ${type}`)}, () => ${pick(['0', "'hot'", 'null'])})`, refused: true }
  }
  if (kind === 'narrow') {
    const other = pick(['cacti?: number', 'cacti: number | null', 'cacti: string', 'cacti: 7', 'readonly cacti: number'])
    const house = pick(['ferns', 'vines', 'palms', 'herbs', 'length'])
    const use = `mapValues(${given(`declare const source: { ${house}: number; ${other} }`)}, (degrees: number) => ${pick(['degrees', '0', "'hot'", 'null'])})`
    feature(other)
    return { use, refused: /\?|null|string/.test(other) }
  }
  if (kind === 'indexed') {
    const [modifier, named] = [pick(['', 'readonly ']), pick([true, false])]
    const holding = (type: string) => `{ ${modifier}[house: string]: ${type}${named ? `; ferns: ${type}` : ''} }`
    return { type: mapped(given(`declare const source: ${holding('number')}`)), expected: holding(result) }
  }
  return { type: mapped(source), expected: object(all.map((property) => ({ ...property, type: result }))) }
}
