import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, literal }) => {
  const width = int(0, 14)
  const height = int(0, 14)
  return { type: `Multiply<${width}, ${height}>`, expected: literal(width * height) }
}
