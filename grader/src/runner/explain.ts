import { TypedrillError } from '../core/base/errors.ts'
import { UntraceableError } from '../core/explain/trace/trace.ts'
import { chooseAnswer } from '../core/grading/attempt.ts'
import type { ReadAnswer } from '../core/model/answer.ts'
import type { Trace } from '../core/model/trace.ts'
import { selectEntry } from '../suite/select.ts'
import type { Suite } from '../suite/types.ts'
import { type GradeOptions, submissionFor } from './grade.ts'
import { Grader } from './grader.ts'

export interface ExplainOptions extends Omit<GradeOptions, 'ids' | 'suite'> {
  case?: string | undefined
  type?: string | undefined
}

/** Finds the answer to a challenge as `grade` does, and traces it. */
export async function explainIn(
  suite: Suite,
  id: string,
  options: ExplainOptions,
): Promise<{ trace: Trace; answer: ReadAnswer }> {
  const entry = selectEntry(suite, id)
  const challenge = suite.read(entry)
  const answer = chooseAnswer(challenge, (await submissionFor(suite, options)).answersTo(entry))
  if (!answer) throw new TypedrillError(`There is no answer to ${entry.id} in ${options.answers ?? suite.root}.`)
  if (!('text' in answer)) throw new UntraceableError(answer.unreadable)
  const grader = new Grader({ ...options, jobs: 1 })
  try {
    return { trace: await grader.trace(challenge, answer, { case: options.case, type: options.type }), answer }
  } finally {
    await grader.close()
  }
}
