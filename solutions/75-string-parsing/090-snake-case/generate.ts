import type { Generate } from 'typedrill'

export const keep = 160

export const generate: Generate = ({ text, pick, size, feature, literal }) => {
  const length = size('length', 0, pick([4, 5, 12]), 30)
  const name = text(pick(['aZ1_', 'aZ1_', 'ABCDEFGHIJKLMNOPQRSTUVWXYZaz09']), length, length).replace(/^_|_(?=[A-Z])/g, 'x')
  // What each character does hangs on its neighbours, so every short pattern of kinds counts.
  const pattern = name.replace(/[a-z]/g, 'a').replace(/[A-Z]/g, 'A').replace(/\d/g, '1')
  if (length <= 3) feature(pattern)
  return { type: `SnakeCase<${literal(name)}>`, expected: literal(name.replace(/(?!^)[A-Z]/g, '_$&').toLowerCase()) }
}
