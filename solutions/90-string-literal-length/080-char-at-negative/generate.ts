import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, int, literal }) => {
  const form = text('WDL03- 🏆', 0, 40)
  const chars = [...form]
  const index = int(-chars.length - 2, chars.length + 1)
  const found = chars.at(index)
  return { type: `At<${literal(form)}, ${index}>`, expected: found === undefined ? 'undefined' : literal(found) }
}
