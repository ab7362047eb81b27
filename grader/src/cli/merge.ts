import { openShards } from '../classroom/merge.ts'
import { writeResults } from '../classroom/write-results.ts'
import { concludeClass } from './class-summary.ts'
import { withProgress } from './terminal.ts'

export async function runMerge(dirs: string[], { out }: { out: string }): Promise<number> {
  const { plan, graded } = await openShards(dirs)
  return concludeClass(plan, await withProgress('Merging', () => writeResults(out, plan, graded)), out)
}
