import type { Command } from 'commander'
import { openShards } from '../../classroom/marks/merge.ts'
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
    .addHelpText('after', examples([['merge part1 part2 --out marks', 'the results of shards 1/2 and 2/2']]))
    .action(async (dirs, flags) => {
      process.exitCode = await runMerge(dirs, flags)
    })
}

async function runMerge(dirs: string[], { out }: { out: string }): Promise<number> {
  const { plan, graded } = await openShards(dirs)
  return concludeClass(plan, await withProgress('Merging', () => writeResults(out, plan, graded)), out)
}
