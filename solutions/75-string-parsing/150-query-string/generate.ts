import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, text, literal }) => {
  const pair = (): string => pick(['dogs', 'near', 'page', 'van']) + pick(['', `=${text('ab2=?', 0, 4)}`])
  const query = pick(['', '?']) + list(pair, 0, 5).join(pick(['&', '&', '&&']))
  const values = Object.fromEntries(new URLSearchParams(query))
  const members = Object.entries(values).map(([key, value]) => `${key}: ${literal(value)}`)
  return { type: `Debug<ParseQuery<${literal(query)}>>`, expected: `{ ${members.join('; ')} }` }
}
