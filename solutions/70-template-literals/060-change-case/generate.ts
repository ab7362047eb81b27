import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const name = text('abzABZ2_', 0, 10)
  const spellings = [
    `upper: ${literal(name.toUpperCase())}`,
    `lower: ${literal(name.toLowerCase())}`,
    `capitalized: ${literal(name.charAt(0).toUpperCase() + name.slice(1))}`,
    `uncapitalized: ${literal(name.charAt(0).toLowerCase() + name.slice(1))}`,
  ]
  return { type: `Debug<Casings<${literal(name)}>>`, expected: `{ ${spellings.join('; ')} }` }
}
