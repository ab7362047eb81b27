import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, pick, literal }) => {
  const line = text('ab7,,;', 0, 16)
  const separator = pick([',', ';', ',,', 'a,', ''])
  return { type: `Split<${literal(line)}, ${literal(separator)}>`, expected: literal(line.split(separator)) }
}
