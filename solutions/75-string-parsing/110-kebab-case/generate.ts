import type { Generate } from 'typedrill'

export const keep = 160

function wordsOf(name: string): string[] {
  return name.split(/[ _-]|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/).filter(Boolean)
}

export const generate: Generate = ({ text, pick, size, feature, literal }) => {
  const length = size('length', 0, pick([4, 5, 12]), 30)
  const name = text(pick(['aaZZ11 _-', 'aZ1', 'aZZ', 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789']), length, length)
  // What each character does hangs on its neighbours, so every short pattern of kinds counts.
  const pattern = name.replace(/[a-z]/g, 'a').replace(/[A-Z]/g, 'A').replace(/\d/g, '1').replace(/[ -]/g, '_')
  if (length <= 3) feature(pattern)
  return { type: `KebabCase<${literal(name)}>`, expected: literal(wordsOf(name).join('-').toLowerCase()) }
}
