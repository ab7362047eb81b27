import type { Generate } from 'typedrill'
import { search } from '../alike-types.ts'

export const keep = 200

export const generate: Generate = (draw) => {
  const { list, at } = search(draw)
  return { type: `Includes<${list}>`, expected: String(at >= 0) }
}
