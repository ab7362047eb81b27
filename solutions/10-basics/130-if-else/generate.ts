import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, some, chance, feature, union, among, anyValue }) => {
  const [yes, no] = [anyValue(), anyValue()]
  if (chance(0.15)) {
    const bad = pick(["'true'", "''", '0', '1', 'null', 'undefined', 'string', 'unknown', '{}', '[true]'])
    feature(bad)
    return { use: `type Try = If<${union(among(some(['true', 'false'], 0, 1), bad))}, ${yes}, ${no}>`, refused: true }
  }
  const condition = pick(['true', 'false', 'boolean'])
  for (const [at, branch] of [yes, no].entries())
    if (/^(any|unknown|never)$/.test(branch)) feature(`${condition} ${at} ${branch}`)
  return {
    type: `If<${condition}, ${yes}, ${no}>`,
    expected: condition === 'true' ? yes : condition === 'false' ? no : undefined,
  }
}
