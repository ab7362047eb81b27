import type { Generate } from 'typedrill'

const members = ['null', 'undefined', '0', '17', "''", "'fog'", 'false', 'true']

export const generate: Generate = ({ list, pick }) => {
  const all = list(() => pick(members), 1, 6)
  const present = all.filter((member) => member !== 'null' && member !== 'undefined')
  return { type: `MyNonNullable<${all.join(' | ')}>`, expected: present.join(' | ') || 'never' }
}
