import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const members = list(() => pick(['Hull', 'York', '', '0', 0, 1901, true, false]), 1, 3)
  return {
    type: `IsString<${members.map((member) => literal(member)).join(' | ')}>`,
    expected: members.map((member) => literal(typeof member === 'string')).join(' | '),
  }
}
