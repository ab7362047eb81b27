import type { Generate } from 'typedrill'
import { FAMILIES, trickyPair } from '../../assignable.ts'

export const generate: Generate = ({ pick, some, feature, chance, union }) => {
  if (chance(0.1)) {
    const [type, target] = trickyPair({ pick, feature })
    return { type: `MyExtract<${union([type, 'RegExp'])}, ${target}>` }
  }
  const members = some(FAMILIES, 1, 2).flat().filter((type) => type !== '{}')
  const wanted = chance(0.08) ? pick(['unknown', '{}', 'never']) : union(some(members, 1, 3))
  return { type: `MyExtract<${union(some(members, 1, 5))}, ${wanted}>` }
}
