import type { Generate } from 'typedrill'

export const keep = 160

const NAMES = ['aABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdefghijklmnopqrstuvwxyz', 'a0123456789', 'userIDs', 'parseURL', 'v2Api', 'a__b', 'aAaAaA']

export const generate: Generate = ({ text, pick, size, feature, literal, each, chance }) => {
  const length = size('length', 0, pick([4, 5, 12]), 30)
  const name = chance(0.1) ? each(NAMES) : text(pick(['aZ1_', 'aZ1_', 'ABCDEFGHIJKLMNOPQRSTUVWXYZaz09']), length, length).replace(/^_|_(?=[A-Z])/g, 'x')
  // What each character does hangs on its neighbours, so every short pattern of kinds counts.
  const pattern = name.replace(/[a-z]/g, 'a').replace(/[A-Z]/g, 'A').replace(/\d/g, '1')
  if (name.length <= 3) feature(pattern)
  return { type: `SnakeCase<${literal(name)}>`, expected: literal(name.replace(/(?!^)[A-Z]/g, '_$&').toLowerCase()) }
}
