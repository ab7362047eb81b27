import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, text, literal }) => {
  const name = list(() => text('gifJP4_ ', 0, 5), 1, 5).join('.')
  const dot = name.lastIndexOf('.')
  return { type: `Extension<${literal(name)}>`, expected: dot === -1 ? 'never' : literal(name.slice(dot + 1)) }
}
