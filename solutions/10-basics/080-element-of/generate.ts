import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const members = list(() => pick(['olive', 'caper', 'basil', '', 0, 12, true, false]), 0, 6)
  return {
    type: `ElementOf<${pick(['', 'readonly '])}${literal(members)}>`,
    expected: members.map((member) => literal(member)).join(' | ') || 'never',
  }
}
