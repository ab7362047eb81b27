import type { Command } from 'commander'
import { openShards } from '../../classroom/marks/merge.ts'
import { readOverrides } from '../../classroom/marks/overrides.ts'
import { writeResults } from '../../classroom/output/write-results.ts'
import { concludeClass } from '../class-summary.ts'
import { examples } from '../options.ts'
import { withProgress } from '../terminal.ts'

export function addCommand(program: Command): void {
  program
    .command('merge')
    .description('put the shards of a class together, as if it had been graded in one run')
    .argument('<dir...>', "each shard's --out folder, or a folder that holds them")
    .requiredOption('--out <dir>', 'write the results in this folder')
    .option('--overrides <file>', 'your own changes to marks, in place of any that the shards were given')
    .addHelpText('after', examples([['merge part1 part2 --out marks', 'the results of shards 1/2 and 2/2']]))
    .action(async (dirs, flags) => {
      process.exitCode = await runMerge(dirs, flags)
    })
}

async function runMerge(dirs: string[], { out, overrides }: { out: string; overrides?: string }): Promise<number> {
  const { plan, graded } = await openShards(dirs)
  if (overrides !== undefined) plan.overrides = await readOverrides(overrides, plan)
  return concludeClass(plan, await withProgress('Merging', () => writeResults(out, plan, graded)), out)
}
