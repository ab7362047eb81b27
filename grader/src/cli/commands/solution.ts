import type { Command } from 'commander'
import { solutionLines } from '../../practice/pages.ts'
import { selectEntry } from '../../suite/select.ts'
import type { Context } from '../context.ts'
import { openPractice, type PracticeFlags, practiceCommand } from '../practice.ts'

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'solution', 'show the reference solution, and why it works', [
    ['solution pick', 'the answer to pick'],
  ])
    .argument('<id>', 'a challenge, by id or path')
    .action((id, flags) => runSolution(id, flags, context))
}

async function runSolution(id: string, flags: PracticeFlags, context: Context): Promise<void> {
  const { suite, style, print } = await openPractice(flags, context)
  print(solutionLines(selectEntry(suite, id), style))
}
