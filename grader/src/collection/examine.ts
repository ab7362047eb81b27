import type { Examination, ExamineOptions } from '../core/grading/examination.ts'
import { withContext } from '../core/grading/own-checks.ts'
import { problemOfFile } from '../core/grading/problems.ts'
import { programFor } from '../core/grading/programs.ts'
import type { Compiler } from '../core/inspect/compiler.ts'
import { normalizedTokens } from '../core/inspect/tokens.ts'
import type { Challenge } from '../core/model/challenge.ts'
import { answerPartOf } from './answer-part.ts'
import { type Arrangement, arrangeForeign, arrangeOwn } from './arrange.ts'
import { BORROWED, borrowedSource } from './borrow.ts'
import { casesPartOf, type Parse, parser } from './excerpt.ts'
import type { Question } from './files.ts'
import { inspect } from './inspect.ts'
import type { Place } from './repository.ts'
import { askedBy, casesStartIn } from './single-file.ts'
import { unwrapped } from './unwrap.ts'

/**
 * Checks an answer to a challenge of the type-challenges collection. The course's rules do not apply:
 * the verdict is the compiler's. `origin` is given for an answer from another copy of the collection.
 */
export async function examineCollected(
  compiler: Compiler,
  challenge: Challenge,
  question: Question,
  text: string,
  options: ExamineOptions,
): Promise<Examination> {
  const origin = (options.origin as Place | undefined) ?? question
  const parse = parser(compiler, challenge, { signal: options.signal })
  const arrangement = await arrange(challenge, question, text, origin, parse)
  if (typeof arrangement === 'string') return { status: 'error', problems: [problemOfFile(arrangement)], cases: [] }

  // A borrowed helper may need another in turn, so this goes on until no new name can be found.
  const loans = new Map<string, Place>()
  for (;;) {
    const borrowed: Record<string, string> = loans.size > 0 ? { [BORROWED]: await borrowedSource(loans, parse) } : {}
    const result = await compiler.run(
      programFor(challenge, { ...borrowed, ...arrangement.files }),
      async (program) => {
        const found = await inspect(program, { arrangement, origin, question, loans })
        return found instanceof Map ? found : withContext(program, found)
      },
      options,
    )
    if (!(result instanceof Map)) {
      const isTodaysStarter =
        origin !== question &&
        normalizedTokens(text) === normalizedTokens(question.repository.textOf(question.path) ?? '')
      return isTodaysStarter && result.status !== 'passed' ? { status: 'unattempted', problems: [], cases: [] } : result
    }
    for (const [name, lender] of result) loans.set(name, lender)
  }
}

/** The files to compile, or why there are none. */
async function arrange(
  { caseFiles }: Challenge,
  question: Question,
  text: string,
  origin: Place,
  parse: Parse,
): Promise<Arrangement | string> {
  const cases = caseFiles[0]?.text
  if (origin === question && !question.casesPath) {
    const from = casesStartIn(text)
    return from === undefined ? 'The file has no cases after its answer.' : arrangeOwn(text, question, from)
  }
  if (cases === undefined) return `${question.casesPath ?? question.path} cannot be read as text.`
  if (origin === question) return arrangeOwn(text, question, cases)
  const asks = askedBy(question)
  const theirs = question.casesPath ? cases : await casesPartOf(cases, asks, parse)
  const template = normalizedTokens(question.repository.textOf(question.path) ?? '')
  const values = asks.filter((name) =>
    ['function', 'const', 'class'].some((kind) => template.includes(`${kind} ${name} `)),
  )
  return arrangeForeign(await answerPartOf(unwrapped(text, asks), asks, values, parse), origin, theirs, question)
}
