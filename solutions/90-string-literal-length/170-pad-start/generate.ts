import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, char, int, pick, size, feature, literal, each, chance }) => {
  if (chance(0.02)) {
    const signed = each(['-7', '+7', '0x7', ' 7', '07'])
    return { type: `PadStart<'${signed}', 5, '0'>`, expected: literal(signed.padStart(5, '0')) }
  }
  const [long, wanted] = [[0, 40], [39, 40], [40, 39]].find((edge) => size(`${edge}`, 0, 0, 1) > 0) ?? []
  if (wanted) return { type: `PadStart<'${'a'.repeat(long)}', ${wanted}, '0'>`, expected: literal('a'.repeat(long).padStart(wanted, '0')) }
  const length = size('length', 0, 12, 40)
  const frame = phrase(length, length)
  const width = Math.min(40, Math.max(0, pick([length, length - 1, length + 1, length + int(0, 6), int(0, 20), 0, 40])))
  const fill = pick([char(), char(), [...frame][0] ?? '0'])
  feature(`${Math.max(-2, Math.min(2, width - length))} missing, zeros ${[length === 0, width === 0]}`)
  const padded = fill.repeat(Math.max(0, width - length)) + frame
  return { type: `PadStart<${literal(frame)}, ${width}, ${literal(fill)}>`, expected: literal(padded) }
}
