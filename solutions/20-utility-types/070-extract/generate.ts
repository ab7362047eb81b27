import type { Generate } from 'typedrill'

const members = ['pen', 'brush', 'eraser', 'fill', 1, 2, 8]

export const generate: Generate = ({ list, pick, literal }) => {
  const union = (values: (string | number)[]): string => values.map((value) => literal(value)).join(' | ') || 'never'
  const all = list(() => pick(members), 1, 6)
  const wanted = list(() => pick(members), 1, 5)
  return {
    type: `MyExtract<${union(all)}, ${union(wanted)}>`,
    expected: union(all.filter((member) => wanted.includes(member))),
  }
}
