// The part of placement and drills that needs the compiler.
import { runVariants } from '../explain/variants.ts'
import { examine } from '../grading/examine.ts'
import type { Compiler } from '../inspect/compiler.ts'
import { Judge } from '../judge.ts'
import type { Challenge } from '../model/challenge.ts'
import { FILES } from '../model/layout.ts'
import { LimitExceeded } from '../model/program.ts'
import type { Trace } from '../model/trace.ts'
import { UntraceableError } from '../trace/tracer.ts'
import { draftQuestions, isAskable } from './draft-questions.ts'
import { furtherResults } from './further-choices.ts'
import { faultsOf } from './prove-questions.ts'
import type { Question, ReadQuestion } from './question.ts'

/** A challenge's questions, the same each time. There are none without a reference solution that passes, as in a handout. */
export async function questionsOf(
  compiler: Compiler,
  challenge: Challenge,
  solution: string | undefined,
): Promise<Question[]> {
  if (solution === undefined) return []
  const { status, spec, cases } = await examine(compiler, withVisibleCases(challenge), solution)
  if (status !== 'passed' || !spec) return []
  try {
    const { mistakes } = challenge
    const variants = mistakes.map(({ text }) => ({ text, changes: [] }))
    const checked = { spec, findings: cases }
    const results = await runVariants(compiler, checked, cases.filter(isAskable), variants, { withTypes: true })
    const tried = mistakes.flatMap((mistake, at) => {
      const result = results[at]
      return result?.errors.length === 0 ? [{ mistake, findings: result.findings }] : []
    })
    const drafts = draftQuestions(challenge, solution, tried)
    const further = await furtherResults(compiler, checked, drafts)
    const wider = further.size > 0 ? draftQuestions(challenge, solution, tried, further) : drafts
    const faults = await faultsOf(compiler, challenge, [...new Set([...wider, ...drafts])])
    // A further choice that is unsound must not cost the question.
    return drafts.flatMap((draft, at) => [wider[at], draft].find((one) => one && !faults.has(one)) ?? [])
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error
    return draftQuestions(challenge, solution, [])
  }
}

/** How a reading question's code comes to its type. Its places are in `question.code`. Undefined if it has no steps. */
export async function traceOfReading(
  compiler: Compiler,
  challenge: Challenge,
  question: ReadQuestion,
): Promise<Trace | undefined> {
  const trace = await traceIfAny(new Judge(compiler, { hints: false }), withVisibleCases(challenge), question.code, {
    case: question.case,
  })
  if (!trace) return undefined
  // The question was what the code gives, and not whether that is what the challenge wants.
  const { case: _name, holds: _holds, expected: _expected, wrong: _wrong, ...plain } = trace
  return plain
}

/** The trace of an edit on a case, by default the first that it fails. Undefined if it does not compile, or has no steps. */
export function traceOfEdit(
  compiler: Compiler,
  challenge: Challenge,
  text: string,
  name?: string,
): Promise<Trace | undefined> {
  return traceIfAny(new Judge(compiler), challenge, text, { case: name })
}

async function traceIfAny(
  judge: Judge,
  challenge: Challenge,
  text: string,
  request: { case: string | undefined },
): Promise<Trace | undefined> {
  try {
    const trace = await judge.trace(challenge, { file: FILES.template, text }, request)
    return trace.steps.length > 0 ? trace : undefined
  } catch (error) {
    if (error instanceof UntraceableError || error instanceof LimitExceeded) return undefined
    throw error
  }
}

function withVisibleCases(challenge: Challenge): Challenge {
  return { ...challenge, caseFiles: challenge.caseFiles.filter(({ hidden }) => !hidden) }
}
