import type { Generate } from 'typedrill'

export const keep = 24

export const generate: Generate = ({ int, pick, feature, literal }) => {
  const version = pick([0, 9, 10, 19, 89, 99, 100, 109, 189, 198, 199, int(0, 30), int(0, 199)])
  feature(`ends in ${version % 10}`)
  feature(`${String(version).length} digits, ends in ${/9*$/.exec(String(version))}`)
  if (version === 0 || version === 199) feature(`the end ${version}`)
  return { type: `Increment<${version}>`, expected: literal(version + 1) }
}
