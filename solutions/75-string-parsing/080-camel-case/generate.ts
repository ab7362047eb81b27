import type { Generate } from 'typedrill'

function camelCase(name: string): string {
  const [first = '', ...others] = name.match(/[^_-]+/g) ?? []
  return first + others.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
}

export const generate: Generate = ({ text, literal }) => {
  const name = text('adkrz2_-', 0, 20)
  return { type: `CamelCase<${literal(name)}>`, expected: literal(camelCase(name)) }
}
