import type { Generate } from 'typedrill'

export const generate: Generate = ({ int }) => {
  const from = int(0, 100)
  // Backwards ranges are left to the written cases: an answer that misses them runs to the recursion limit each time.
  const to = from + int(0, 12)
  const members: number[] = []
  for (let channel = from; channel <= to; channel++) members.push(channel)
  return { type: `Range<${from}, ${to}>`, expected: members.join(' | ') }
}
