import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, list, text, literal }) => {
  const sizes = [...list(() => text('smlx', 1, 3), 1, 2), ...list(() => int(0, 96), 0, 2)]
  const colours = list(() => text('aelt-', 1, 6), 1, 3)
  const names = sizes.flatMap((size) => colours.map((colour) => `badge-${size}-${colour}`))
  const union = (members: (string | number)[]): string => members.map((member) => literal(member)).join(' | ')
  return { type: `ClassName<${union(sizes)}, ${union(colours)}>`, expected: union(names) }
}
