import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, char, int, pick, size, feature, literal }) => {
  const length = size('length', 0, 12, 40)
  const frame = phrase(length, length)
  const width = Math.min(40, Math.max(0, pick([length, length - 1, length + 1, length + int(0, 6), int(0, 20), 0, 40])))
  const fill = pick([char(), char(), [...frame][0] ?? '0'])
  feature(`${Math.max(-2, Math.min(2, width - length))} missing, zeros ${[length === 0, width === 0]}`)
  const padded = fill.repeat(Math.max(0, width - length)) + frame
  return { type: `PadStart<${literal(frame)}, ${width}, ${literal(fill)}>`, expected: literal(padded) }
}
