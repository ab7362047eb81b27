import type { Generate } from 'typedrill'

const members = ['bus', 'tram', 'ferry', 'taxi', 3, 12, 49]

export const generate: Generate = ({ list, pick, literal }) => {
  const union = (values: (string | number)[]): string => values.map((value) => literal(value)).join(' | ') || 'never'
  const all = list(() => pick(members), 1, 6)
  const unwanted = list(() => pick(members), 1, 4)
  return {
    type: `MyExclude<${union(all)}, ${union(unwanted)}>`,
    expected: union(all.filter((member) => !unwanted.includes(member))),
  }
}
