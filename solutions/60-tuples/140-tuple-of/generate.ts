import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick }) => {
  const member = pick(['number', 'boolean', "'on' | 'off'", '[0, 255]', 'never'])
  // 0 is left to the written cases: an answer that misses it runs to the recursion limit each time.
  const length = int(1, 60)
  return { type: `TupleOf<${member}, ${length}>`, expected: `[${Array(length).fill(member).join(', ')}]` }
}
