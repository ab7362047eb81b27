import type { Generate } from 'typedrill'

export const keep = 160

function camelCase(name: string): string {
  const words = name.split(/[_-]/).filter(Boolean)
  return words.map((word, at) => (at === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join('')
}

export const generate: Generate = ({ text, pick, size, feature, literal }) => {
  const length = size('length', 0, pick([4, 5, 12]), 30)
  const name = text(pick(['ab1_-', 'ab1_-', 'abcdefghijklmnopqrstuvwxyz09______']), length, length)
  // What each character does hangs on its neighbours, so every short pattern of kinds counts.
  const pattern = name.replace(/[a-z]/g, 'a').replace(/[A-Z]/g, 'A').replace(/\d/g, '1')
  if (length <= 3) feature(pattern)
  return { type: `CamelCase<${literal(name)}>`, expected: literal(camelCase(name)) }
}
