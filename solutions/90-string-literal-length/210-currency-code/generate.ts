import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, pick, literal }) => {
  const capitals = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
  const code = pick([text(capitals, 3, 3), text(capitals, 3, 3), text(capitals, 0, 5), text('ESKek5$ Ö', 3, 3)])
  return { type: `IsCurrencyCode<${literal(code)}>`, expected: literal(/^[A-Z]{3}$/.test(code)) }
}
