import type { Generate } from 'typedrill'

export const keep = 40

export const generate: Generate = ({ int, pick, some, feature, literal }) => {
  const first = pick([0, 1, 2, 10, 11, int(0, 14), int(0, 14)])
  const most = Math.floor(200 / (first || 1))
  const [width = 0, height = 0] = some([first, pick([0, 1, first, most, int(0, most), int(0, most)])], 2, 2)
  const kind = (factor: number): string => (factor < 2 ? String(factor) : String(factor).replace(/[1-9]/g, 'n'))
  if (width < 10 && width === height) feature(`${width} squared`)
  feature(`${kind(width)} by ${kind(height)}`)
  return { type: `Multiply<${width}, ${height}>`, expected: literal(width * height) }
}
