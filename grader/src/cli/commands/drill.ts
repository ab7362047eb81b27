import type { Command } from 'commander'
import { drill } from '../../practice/quiz/drill.ts'
import { selectEntries } from '../../suite/select.ts'
import type { Context } from '../context.ts'
import { openPractice, type PracticeFlags, practiceCommand } from '../practice.ts'
import { requireMaterial, runQuiz } from '../quiz.ts'

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'drill', 'five minutes of reading, mending and rewriting what you have solved', [
    ['drill', 'what is due, and your own slips'],
    ['drill pick tuples', 'a challenge and a track'],
  ])
    .argument('[id...]', 'challenges or tracks, by id, path or type name (default: what is due)')
    .action((ids, flags) => runDrill(ids, flags, context))
}

async function runDrill(ids: string[], flags: PracticeFlags, context: Context): Promise<void> {
  const practice = await openPractice(flags, context)
  await requireMaterial(practice, 'drills')
  const named = ids.length > 0 ? selectEntries(practice.suite, ids) : undefined
  await runQuiz(practice, 'Stopped. Your replies so far are kept.', (quiz) => drill(quiz, named))
}
