import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const route = list(() => pick(['Oban', 'Coll', 'Tiree', 'Eigg', 'Muck', 1, 2]), 0, 16)
  return { type: `Reverse<${pick(['', 'readonly '])}${literal(route)}>`, expected: literal([...route].reverse()) }
}
