import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, chance, size, literal, tuple, group, anyValue }) => {
  if (chance(0.3))
    return { type: `ElementOf<${pick(['', 'readonly '])}${group(anyValue())}[]>` }
  if (chance(0.05)) return { type: `ElementOf<${literal([...Array(size('members', 6, 12, 60)).keys()])}>` }
  return { type: `ElementOf<${tuple(0, 5, { rest: 'anywhere' }).source}>` }
}
