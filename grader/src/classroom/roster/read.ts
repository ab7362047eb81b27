import { TypedrillError } from '../../core/base/errors.ts'
import { plainRoster } from './plain.ts'
import { SYSTEMS } from './systems.ts'
import { readTable } from './table/read.ts'
import type { Roster, Target } from './types.ts'

/** `names` are the submissions', which can settle a doubt about the encoding or the header. */
export async function readRoster(target: Target, names: readonly string[]): Promise<Roster> {
  const table = await readTable(target.path, 'roster', names)
  let roster: Roster | undefined
  for (const system of SYSTEMS) roster ??= system.rosterIn?.(table.rows, target)
  roster ??= plainRoster(table, names)
  if (roster.members.length === 0) throw new TypedrillError(`The roster ${target.path} lists no students.`)
  return { ...roster, notices: [...table.notices, ...roster.notices] }
}
