import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, literal }) => {
  const header = int(0, 80)
  const payload = int(0, 80)
  return { type: `Add<${header}, ${payload}>`, expected: literal(header + payload) }
}
