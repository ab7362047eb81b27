import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, text, literal }) => {
  const keys = [...new Set(list(() => text('agpvZ', 1, 1) + text('aetHO2_', 0, 6), 1, 4))]
  const names = keys.map((key) => literal(`get${key.charAt(0).toUpperCase()}${key.slice(1)}`))
  return { type: `keyof Getters<{ ${keys.map((key) => `${key}: number`).join('; ')} }>`, expected: names.join(' | ') }
}
