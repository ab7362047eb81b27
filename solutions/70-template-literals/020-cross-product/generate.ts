import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, list, pick, union, literal, each, chance }) => {
  const sizes = list(() => pick([phrase(0, 5), phrase(1, 5), pick([0, 48, 1.5, -2, 'badge', 'badge-s', '0'])]), 0, 3)
  const colors = list(() => (chance(0.1) ? each(['badge', 'badge-red', '-red', 'Red', '0']) : phrase(0, 5)), 0, 3)
  const names = sizes.flatMap((size) => colors.map((color) => literal(`badge-${size}-${color}`)))
  return { type: `ClassName<${union(sizes.map(literal))}, ${union(colors.map(literal))}>`, expected: union(names) }
}
