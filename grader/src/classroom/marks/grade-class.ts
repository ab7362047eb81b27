import { setImmediate } from 'node:timers/promises'
import { mapConcurrently } from '../../core/base/concurrency.ts'
import { causeOf } from '../../core/base/errors.ts'
import { chooseAnswer } from '../../core/grading/attempt.ts'
import { scoreOf } from '../../core/grading/score.ts'
import type { Answer } from '../../core/model/answer.ts'
import type { ChallengeResult } from '../../core/model/result.ts'
import type { Grader } from '../../runner/grader.ts'
import { answersAmong } from '../../submission/find.ts'
import type { Suite, SuiteChallenge } from '../../suite/types.ts'
import { filesOf, type Student } from '../students/find.ts'
import type { GradedStudent, Identity, Ungraded } from './types.ts'
import { Verdicts } from './verdicts.ts'

/** A batch is all that is held in memory. It ends at whichever of these comes first. */
const BATCH = { answers: 4000, characters: 16_000_000 } as const

/** What one student handed in. */
export interface Work {
  identity: Identity
  /** In the order of the assignment's challenges. */
  answers: (Answer | undefined)[]
  warnings: string[]
  /** Why nothing could be read. */
  fault?: string
}

export async function workOf(
  student: Student,
  identity: Identity,
  { suite, challenges, maxKib }: { suite: Suite; challenges: readonly SuiteChallenge[]; maxKib: number },
): Promise<Work> {
  try {
    const entries = suite.entries.filter((entry) => challenges.some(({ id }) => id === entry.id))
    const submission = await answersAmong(await filesOf(student, maxKib), suite, { assigned: entries })
    const answers = challenges.map((challenge) => chooseAnswer(challenge, submission.answersTo(challenge)))
    const isEmpty = answers.every((answer) => answer === undefined)
    const warnings = [...submission.warnings, ...(isEmpty ? ['No answer to this assignment was found.'] : [])]
    return { identity, answers, warnings }
  } catch (error) {
    return { identity, answers: [], warnings: [], fault: `The submission could not be read: ${causeOf(error)}.` }
  }
}

/** Grades students a batch at a time, and gives them back in order. `onAnswer` is called after each verdict. */
export async function* gradeClass(
  works: AsyncIterable<Work>,
  challenges: readonly SuiteChallenge[],
  grader: Grader,
  onAnswer: () => void = () => {},
): AsyncGenerator<GradedStudent> {
  const verdicts = new Verdicts(grader)
  for await (const batch of batchesOf(works)) {
    // Challenge by challenge, because a compiler is quickest on the cases that it has just seen.
    const tasks = challenges.flatMap((challenge, at) => batch.map((work) => ({ challenge, work, at })))
    const outcomes = await mapConcurrently(tasks, grader.jobs * 2, async ({ challenge, work, at }) => {
      const outcome = work.fault
        ? { id: challenge.id, file: null, reason: work.fault }
        : await verdicts.on(challenge, work.answers[at])
      onAnswer()
      return outcome
    })
    for (const [row, work] of batch.entries()) {
      yield gradedStudent(
        work,
        challenges.flatMap((_, at) => outcomes[at * batch.length + row] ?? []),
      )
    }
  }
}

async function* batchesOf(works: AsyncIterable<Work>): AsyncGenerator<Work[]> {
  let batch: Work[] = []
  let characters = 0
  for await (const work of works) {
    batch.push(work)
    characters += work.answers.reduce((sum, answer) => sum + (textOf(answer)?.length ?? 0), 0)
    // Reading is synchronous, so this is the progress bar's and Ctrl-C's turn.
    await setImmediate()
    if (batch.length * work.answers.length < BATCH.answers && characters < BATCH.characters) continue
    yield batch
    batch = []
    characters = 0
  }
  yield batch
}

function gradedStudent({ identity, answers, warnings }: Work, outcomes: (ChallengeResult | Ungraded)[]): GradedStudent {
  const challenges = outcomes.filter((outcome) => 'status' in outcome)
  const ungraded = outcomes.filter((outcome) => 'reason' in outcome)
  const score = ungraded.length > 0 ? null : scoreOf(challenges)
  return { result: { ...identity, score, challenges, ungraded, warnings }, answers: answers.map(textOf) }
}

function textOf(answer: Answer | undefined): string | null {
  return answer && 'text' in answer ? answer.text : null
}
