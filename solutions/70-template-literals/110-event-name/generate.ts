import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, text, literal }) => {
  const name = pick(['on', 'on', 'on', 'On', 'is']) + text('APSZon', 1, 1) + text('APSZon4_', 0, 7)
  const event = name.charAt(2).toLowerCase() + name.slice(3)
  return { type: `EventName<${literal(name)}>`, expected: /^on[A-Z]/.test(name) ? literal(event) : 'never' }
}
