import type { Generate } from 'typedrill'

export const generate: Generate = ({ int }) => {
  const from = int(0, 100)
  const to = Math.max(from + int(-2, 12), 0)
  const members: number[] = []
  for (let channel = from; channel <= to; channel++) members.push(channel)
  return { type: `Range<${from}, ${to}>`, expected: members.join(' | ') || 'never' }
}
