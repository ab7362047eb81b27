import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const cell = text(' \t\n\r', 0, 8) + text('Kale7. \t', 0, 14) + text(' \t\n\r', 0, 8)
  return { type: `Trim<${literal(cell)}>`, expected: literal(cell.trim()) }
}
