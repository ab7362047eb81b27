import type { Generate, GeneratedCase } from 'typedrill'

export const keep = 80

export const generate: Generate = ({ list, some, pick, member, feature, union, given }) => {
  const present = list(() => member({ without: ['nullish', 'nullable'] }), 1, 2)
  const absent = some(['null', 'undefined'], 0, 2)
  const type = union([...present, ...absent])
  const [one, many] = [given(`declare const reading: ${type}`), given(`declare const readings: (${type})[]`)]
  const [kind, drawn] = pick<[string, GeneratedCase]>([
    ['filter', { call: `${many}.filter(isDefined)`, expected: `(${union(present)})[]` }],
    ['find', { call: `${many}.find(isDefined)`, expected: union([...present, 'undefined']) }],
    ['true', { use: `if (isDefined(${one})) { const same: Equal<typeof ${one}, ${union(present)}> = true }`, refused: false }],
    ['false', { use: `if (!isDefined(${one})) { const same: Equal<typeof ${one}, ${union(absent)}> = true }`, refused: false }],
  ])
  feature(`${kind} with ${absent.toSorted()}`)
  return drawn
}
