import type { Generate } from 'typedrill'

/** Families of item types, each with a letter for every kind of value that it allows. */
const FAMILIES = [
  [["'jar'", 'a'], ['string', 'ab'], ['number', 'c'], ['string | number', 'abc'], ['string | undefined', 'abd']],
  [['true', 'a'], ['boolean', 'ab'], ['boolean | null', 'abc'], ['unknown', 'abcd']],
  [['{ grams: number; deposit: number }', 'a'], ['{ grams: number }', 'ab'], ['{ grams?: number }', 'abc']],
] as const
const ROLES = ['Producer', 'Consumer', 'Cell'] as const

export const generate: Generate = ({ pick, given, feature, chance }) => {
  const family: readonly (readonly [string, string])[] = pick(FAMILIES)
  const [[had, hadValues], [wanted, wantedValues]] = [pick(family), pick(family)]
  const target = pick(ROLES)
  if (chance(0.05)) return { type: `keyof ${target}<${had}>`, expected: { Producer: "'take'", Consumer: "'put'", Cell: "'take' | 'put'" }[target] }
  if (chance(0.05)) return { type: `ReturnType<${pick(['Consumer', 'Cell'])}<${had}>['put']>`, expected: 'void' }
  const role = chance(0.1) ? pick(ROLES) : pick([target, 'Cell'])
  const members = [...(role === 'Consumer' ? [] : [`take(): ${had}`]), ...(role === 'Producer' ? [] : [`put(item: ${had}): void`])].join('; ')
  const form = pick(['named', 'named', 'object', 'class'])
  const source = form === 'named' ? `${role}<${had}>` : form === 'object' ? `{ ${members} }` : given(`declare class Hopper { ${members} }`)
  const within = (some: string, all: string) => [...some].every((one) => all.includes(one))
  const [narrower, wider] = [within(hadValues, wantedValues), within(wantedValues, hadValues)]
  const gives = target === 'Consumer' || (role !== 'Consumer' && narrower)
  const takes = target === 'Producer' || (role !== 'Producer' && wider)
  if (narrower !== wider && (role === target || role === 'Cell')) feature(`${form} ${role} as ${target}, ${narrower}`)
  return { use: `(part: ${source}): ${target}<${wanted}> => part`, refused: !(gives && takes) }
}
