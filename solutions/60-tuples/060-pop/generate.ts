import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const screens = list(() => pick(['home', 'network', 'wifi', 'sound', 404]), 1, 10)
  return { type: `Pop<${pick(['', 'readonly '])}${literal(screens)}>`, expected: literal(screens.slice(0, -1)) }
}
