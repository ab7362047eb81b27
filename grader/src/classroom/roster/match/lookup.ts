import type { Member } from '../types.ts'
import { anyOrder, exact, indexBy, rotations, spelling } from './names.ts'

/** Ways to find members of a roster. Each gives all who fit. */
export interface Lookup {
  byId(id: string): Member[]
  /** By a cell of theirs, or the start of an email address. */
  byAlias(alias: string): Member[]
  /** The same, by ever looser readings until one fits. */
  byName(name: string): Member[]
  /** The members of each group that has this name. */
  groupsNamed(name: string): Member[][]
}

export function lookupIn(members: readonly Member[]): Lookup {
  const aliasesOf = ({ aliases }: Member): string[] => aliases.flatMap((alias) => [alias, alias.replace(/@.*/, '')])
  const byAlias = indexBy(members, aliasesOf, exact)
  const [bySpelling, byOrder] = [indexBy(members, aliasesOf, spelling), indexBy(members, aliasesOf, rotations)]
  const byGroup = indexBy(members, ({ group = '' }) => [group], exact)
  const groups = [...new Set(members.flatMap(({ group }) => (group ? exact(group) : [])))]
  const groupsSpelt = indexBy(groups, (group) => [group], spelling)
  const orElse = <Item>(found: Item[], next: () => Item[]): Item[] => (found.length > 0 ? found : next())
  return {
    byId: indexBy(members, ({ id = '' }) => [id], exact),
    byAlias,
    byName: (name) => orElse(byAlias(name), () => orElse(bySpelling(name), () => byOrder(name, anyOrder))),
    groupsNamed: (name) => (byGroup(name).length > 0 ? [name] : groupsSpelt(name)).map((group) => byGroup(group)),
  }
}
