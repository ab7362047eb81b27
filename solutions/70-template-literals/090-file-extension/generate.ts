import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, list, pick, size, feature, union, literal, each, chance }) => {
  const name = (): string => {
    if (chance(0.1)) return each(['a.tar.gz', 'a.d.ts', 'a.min.js', 'a.JPG', 'a.jpeg', 'v1.2.10', 'Makefile', `${'a'.repeat(38)}.b`, `a.${'b'.repeat(38)}`])
    const dots = size('dots', 0, 4, 19)
    const parts = list(() => text('atZ2 -é', 0, dots > 4 ? 1 : 3), dots + 1, dots + 1)
    feature(parts.slice(0, 4).map((part) => part.slice(0, 1) && 'a').join('.'))
    return parts.join('.')
  }
  const names = list(name, 1, pick([1, 1, 3]))
  const endings = names.flatMap((one) => one.split('.').slice(1).slice(-1).map(literal))
  return { type: `Extension<${union(names.map(literal))}>`, expected: union(endings) }
}
