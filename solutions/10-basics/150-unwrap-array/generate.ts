import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const member = (): string | number => pick(['noir', 'western', '', 15, 1927])
  const value = pick([true, true, false]) ? list(member, 1, 5) : member()
  const members = Array.isArray(value) ? value : [value]
  return { type: `Unwrap<${literal(value)}>`, expected: members.map((each) => literal(each)).join(' | ') }
}
