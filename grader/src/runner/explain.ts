import { TypedrillError } from '../core/base/errors.ts'
import type { Answer, ReadAnswer } from '../core/model/answer.ts'
import type { Trace } from '../core/model/trace.ts'
import { UntraceableError } from '../core/trace/tracer.ts'
import { selectEntry } from '../suite/select.ts'
import type { Suite, SuiteChallenge } from '../suite/types.ts'
import { type GradeOptions, submissionFor } from './grade.ts'
import { Grader } from './grader.ts'

export interface ExplainOptions extends Omit<GradeOptions, 'ids' | 'suite'> {
  case?: string | undefined
  type?: string | undefined
  builtIns?: boolean | undefined
}

/** Finds the answer to a challenge as `grade` does, and traces it. */
export async function explainIn(
  suite: Suite,
  id: string,
  options: ExplainOptions,
): Promise<{ trace: Trace; answer: ReadAnswer }> {
  const entry = selectEntry(suite, id)
  const challenge = suite.read(entry)
  const found = (await submissionFor(suite, options)).answersTo(entry)
  const grader = new Grader({ ...options, jobs: 1, causes: false })
  try {
    const answers = suite.answersToGrade(challenge, found)
    const answer = answers.length > 1 ? await firstFailing(grader, challenge, answers) : answers[0]
    if (!answer) throw new TypedrillError(`There is no answer to ${entry.id} in ${options.answers ?? suite.root}.`)
    if (!('text' in answer)) throw new UntraceableError(answer.unreadable)
    const request = { case: options.case, type: options.type, builtIns: options.builtIns }
    return { trace: await grader.trace(challenge, answer, request), answer }
  } finally {
    await grader.close()
  }
}

async function firstFailing(
  grader: Grader,
  challenge: SuiteChallenge,
  answers: readonly (Answer | undefined)[],
): Promise<Answer | undefined> {
  for (const answer of answers) if ((await grader.check(challenge, answer)).status === 'failed') return answer
  return answers[0]
}
