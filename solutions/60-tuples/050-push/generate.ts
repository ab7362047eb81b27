import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick }) => {
  const member = (): string => pick(['string', 'number', 'boolean', 'Date | null', 'string[]', '[1, 2]'])
  const bound = list(member, 0, 8)
  const value = member()
  return {
    type: `Push<${pick(['', 'readonly '])}[${bound.join(', ')}], ${value}>`,
    expected: `[${[...bound, value].join(', ')}]`,
  }
}
