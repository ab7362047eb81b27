import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, text, literal }) => {
  const segments = list(() => pick(['', ':', ':', 'at-']) + text('abcId', 1, 4), 0, 7)
  const path = `/${segments.join('/')}`
  const names = new Set(segments.filter((segment) => segment.startsWith(':')).map((segment) => segment.slice(1)))
  const members = [...names].map((name) => `${name}: string`)
  return { type: `Debug<RouteParams<${literal(path)}>>`, expected: `{ ${members.join('; ')} }` }
}
