import type { Generate } from 'typedrill'
import { nameAndWords } from '../names.ts'

export const keep = 160

export const generate: Generate = (draw) => {
  const [name, words] = nameAndWords(draw)
  return { type: `Words<${draw.literal(name)}>`, expected: draw.literal(words) }
}
