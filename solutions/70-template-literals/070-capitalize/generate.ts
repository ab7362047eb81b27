import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const product = text('abzBZéøжÉ7 ', 0, 12)
  const label = product.charAt(0).toUpperCase() + product.slice(1)
  return { type: `MyCapitalize<${literal(product)}>`, expected: literal(label) }
}
