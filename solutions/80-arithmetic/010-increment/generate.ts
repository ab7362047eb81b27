import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, literal }) => {
  const version = int(0, 150)
  return { type: `Increment<${version}>`, expected: literal(version + 1) }
}
