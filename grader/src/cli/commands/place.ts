import type { Command } from 'commander'
import { placementAt } from '../../core/learning/placement.ts'
import { commandLine } from '../../core/report/style.ts'
import { place, settle } from '../../practice/quiz/place.ts'
import { selectEntries } from '../../suite/select.ts'
import type { Context } from '../context.ts'
import { openPractice, type PracticeFlags, practiceCommand } from '../practice.ts'
import { requireMaterial, runQuiz } from '../quiz.ts'

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'place', 'find the track to start at, in up to 12 questions', [
    ['place', 'answer the questions'],
    ['place tuples', 'start at a track of your own choice'],
  ])
    .argument('[track]', 'the track to start at, with no questions')
    .action((track, flags) => runPlace(track, flags, context))
}

async function runPlace(name: string | undefined, flags: PracticeFlags, context: Context): Promise<void> {
  const practice = await openPractice(flags, context)
  const { suite, style } = practice
  await requireMaterial(practice, 'placement questions')
  const [chosen] = name === undefined ? [] : selectEntries(suite, [name])
  const onLeaving = `You are not placed yet. Your replies are kept for a day: \`${commandLine(style, 'place')}\` goes on from them.`
  await runQuiz(practice, onLeaving, async (quiz) => {
    if (!chosen) return place(quiz)
    settle(quiz, placementAt(suite.entries, chosen.track, Date.now(), quiz.history.read()))
    return true
  })
}
