import type { Generate } from 'typedrill'

const sources: Record<string, string> = {
  '**/': '([^/]+/)*',
  '*': '[^/]*',
  '?': '[^/]',
  '.': '\\.',
  '{': '(',
  ',': '|',
  '}': ')',
}

export const generate: Generate = ({ list, pick, text, literal }) => {
  const names = list(() => text('ab.', 1, 4), 1, 3)
  const blur = (name: string): string =>
    pick([name, '**', `**/${name}`, `*${name.slice(1)}`, `${name.charAt(0)}*`, `?${name.slice(1)}`, `{b,${name}}`, '*a*'])
  const glob = names.map(blur).join('/')
  const path = pick([names, names, [...names, 'a'], ['b', ...names], names.map((name) => `${name}b`)]).join('/')
  const source = `${glob}/`.replace(/\*\*\/|./g, (token) => sources[token] ?? token)
  return {
    type: `MatchesGlob<${literal(path)}, ${literal(glob)}>`,
    expected: literal(new RegExp(`^${source}$`).test(`${path}/`)),
  }
}
