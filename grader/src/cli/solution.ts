import { solutionLines } from '../practice/pages.ts'
import { selectEntry } from '../suite/select.ts'
import type { Context } from './context.ts'
import { openPractice, type PracticeFlags } from './practice.ts'

export async function runSolution(id: string, flags: PracticeFlags, context: Context): Promise<void> {
  const { suite, style, print } = await openPractice(flags, context)
  print(solutionLines(selectEntry(suite, id), style))
}
