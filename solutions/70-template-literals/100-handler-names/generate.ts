import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const event = text('onpzEZ3', 1, 10)
  const handler = `on${event.charAt(0).toUpperCase()}${event.slice(1)}`
  return { type: `HandlerName<${literal(event)}>`, expected: literal(handler) }
}
