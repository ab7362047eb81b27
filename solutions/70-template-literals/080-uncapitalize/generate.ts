import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, list, pick, feature, union, literal }) => {
  const one = (): string => {
    const first = pick([...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1 \t_-éÉøØжЖωΩßǅİ字🌱', ''])
    feature(first)
    // A first character with no case must not hand the change on to the next.
    return first && first + (/[\s_1-]/.test(first) ? 'B' : '') + text(`${first}aB 1é`, 0, 4)
  }
  const names = list(one, 1, pick([1, 1, 3]))
  const changed = names.map((name) => literal(name.replace(/^./u, (first) => first.toLowerCase())))
  return { type: `MyUncapitalize<${union(names.map(literal))}>`, expected: union(changed) }
}
