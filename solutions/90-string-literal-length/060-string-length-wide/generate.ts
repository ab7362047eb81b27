import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, pick, literal }) => {
  const before = text('abBZ09 -📦', 0, 20)
  const after = text('abBZ09 -📦', 0, 20)
  const gap = pick(['', '', '${string}', '${number}'])
  const expected = gap === '' ? literal([...before, ...after].length) : 'number'
  return { type: `StringLength<\`${before}${gap}${after}\`>`, expected }
}
