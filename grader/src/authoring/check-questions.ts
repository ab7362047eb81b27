import { join } from 'node:path'
import { BrokenSuiteError } from '../core/base/errors.ts'
import { draftQuestions, type TriedMistake } from '../core/learning/draft-questions.ts'
import { faultsOf } from '../core/learning/prove-questions.ts'
import type { Question } from '../core/learning/question.ts'
import { FILES } from '../core/model/layout.ts'
import { LimitExceeded } from '../core/model/program.ts'
import type { Grader } from '../runner/grader.ts'
import { readSolution } from '../suite/course/solutions.ts'
import type { SuiteChallenge } from '../suite/types.ts'
import type { Flaw } from './flaw.ts'

/** How many sound questions there are of each form, and what is wrong with the others. */
export interface QuestionTally extends Record<Question['form'], number> {
  unsound: Flaw[]
}

/** Checks that each reading question has exactly one right reply. It takes one program, as the mistakes are examined already. */
export async function checkQuestions(
  { compiler }: Grader,
  challenge: SuiteChallenge,
  tried: readonly TriedMistake[],
  tally: QuestionTally,
): Promise<void> {
  const drafts = draftQuestions(challenge, readSolution(challenge).text, tried)
  const faults = await faultsOf(compiler, challenge, drafts).catch((error) => {
    throw error instanceof LimitExceeded ? new BrokenSuiteError(error.message) : error
  })
  for (const question of drafts) {
    const fault = faults.get(question)
    if (fault === undefined) tally[question.form]++
    else if (question.form === 'read') {
      const file = question.mistake ? join(FILES.mistakes, `${question.mistake.name}.ts`) : FILES.solution
      const message = `Drills leave out the question on this and the case "${question.case}": ${fault}`
      tally.unsound.push({ id: challenge.id, path: join(challenge.solutionDir ?? '', file), message })
    }
  }
}
