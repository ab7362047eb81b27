import type { Command } from 'commander'
import { chooseAnswer } from '../../core/grading/attempt.ts'
import { type Costs, costsOf } from '../../core/learning/cost.ts'
import type { Solutions } from '../../core/learning/solutions.ts'
import { otherWaysLines, solutionLines } from '../../practice/pages.ts'
import { Grader } from '../../runner/grader.ts'
import { templatesOf } from '../../submission/own.ts'
import { readSolutions } from '../../suite/course/solutions.ts'
import { selectEntry } from '../../suite/select.ts'
import type { Suite, SuiteChallenge } from '../../suite/types.ts'
import type { Context } from '../context.ts'
import { OPTIONAL_ID, takeInHand } from '../in-hand.ts'
import { openPractice, type PracticeFlags, practiceCommand } from '../practice.ts'

export function addCommand(program: Command, context: Context): void {
  practiceCommand(program, 'solution', 'show the reference solution, why it works, and the other ways', [
    ['solution', 'the answers to the challenge in hand'],
    ['solution pick', 'the answers to pick, and what each costs'],
  ])
    .argument('[id]', OPTIONAL_ID)
    .action((id, flags) => runSolution(id, flags, context))
}

async function runSolution(id: string | undefined, flags: PracticeFlags, context: Context): Promise<void> {
  const { suite, style, print } = await openPractice(flags, context)
  const entry = id === undefined ? takeInHand(suite, style) : selectEntry(suite, id)
  const solutions = readSolutions(entry)
  // This much needs no compiler, so it does not wait for one.
  print(solutionLines(entry.id, solutions, style))
  const lines = otherWaysLines(solutions, await costsIn(suite, suite.read(entry), solutions), style)
  if (lines.length > 0) print(['', ...lines])
}

async function costsIn(suite: Suite, challenge: SuiteChallenge, solutions: Solutions): Promise<Costs> {
  const grader = new Grader({ jobs: 1 }, [suite.root])
  try {
    const own = chooseAnswer(challenge, templatesOf(suite).answersTo(challenge))
    const { status } = await grader.check(challenge, own)
    const answer = status === 'passed' && own && 'text' in own ? own.text : undefined
    return await costsOf(grader.compiler, challenge, { answer, solutions })
  } finally {
    await grader.close()
  }
}
