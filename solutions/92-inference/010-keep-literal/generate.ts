import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, text, literal }) => {
  const unit = text('mgµlIU/% ', 0, 8)
  return { call: `quantity(${int(0, 1000)}, ${literal(unit)}).unit`, expected: literal(unit) }
}
