import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const className = text('AMZamÜΔé3_', 0, 12)
  const key = className.charAt(0).toLowerCase() + className.slice(1)
  return { type: `MyUncapitalize<${literal(className)}>`, expected: literal(key) }
}
