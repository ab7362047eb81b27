import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const name = text('petPQ', 1, 1) + text('aeoswDKZ07', 0, 20)
  const column = name.replace(/(?!^)[A-Z]/g, '_$&').toLowerCase()
  return { type: `SnakeCase<${literal(name)}>`, expected: literal(column) }
}
