import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, list, pick, size, feature, union, literal, each, chance }) => {
  const column = (): string => {
    if (chance(0.05)) return each(['a__b', 'a_b_c', 'a_b_c_', '_a_b_c', '_', '__', '-a-', 'a_\n', '\t_a'])
    const length = size('length', 0, 4, 36)
    const [start, end] = [pick(['', '', '_', '__', ' _', 'a_']), pick(['', '', '_', '__', '_ ', '_a'])]
    feature(`${start}…${end}`)
    return start + phrase(length, length) + end
  }
  const columns = list(column, 1, pick([1, 1, 3]))
  const results = columns.map((one) => literal(one.startsWith('_') || one.endsWith('_')))
  return { type: `IsEdgeUnderscored<${union(columns.map(literal))}>`, expected: union(results) }
}
