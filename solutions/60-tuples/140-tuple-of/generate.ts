import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick }) => {
  const member = pick(['number', 'boolean', "'on' | 'off'", '[0, 255]', 'never'])
  const length = int(0, 60)
  return { type: `TupleOf<${member}, ${length}>`, expected: `[${Array(length).fill(member).join(', ')}]` }
}
