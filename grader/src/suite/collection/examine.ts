import type { Examination, ExamineOptions } from '../../core/grading/examination.ts'
import { withContext } from '../../core/grading/own-checks.ts'
import { problemOfFile } from '../../core/grading/problems.ts'
import { programFor } from '../../core/grading/programs.ts'
import type { Compiler } from '../../core/inspect/compiler.ts'
import { essenceOf } from '../../core/inspect/tokens.ts'
import { FILES } from '../../core/model/layout.ts'
import { textIfAny } from '../../disk/decode.ts'
import type { CollectedFile, SuiteChallenge } from '../types.ts'
import { type Arrangement, arrangeForeign, arrangeOwn } from './arrange.ts'
import { BORROWED, borrowedSource } from './borrow.ts'
import { answerPartOf, casesPartOf, type Parse, parser } from './excerpt.ts'
import { inspect } from './inspect.ts'
import { casesStartIn } from './single-file.ts'

/**
 * Checks an answer to a challenge of the type-challenges collection. The course's rules do not apply:
 * the verdict is the compiler's. `origin` is given for an answer from another copy of the collection.
 */
export async function examineCollected(
  compiler: Compiler,
  challenge: SuiteChallenge & { collected: CollectedFile },
  text: string,
  options: ExamineOptions,
): Promise<Examination> {
  const { collected } = challenge
  const origin = (options.origin as CollectedFile | undefined) ?? collected
  const parse = parser(compiler, challenge, { signal: options.signal })
  const arrangement = await arrange(challenge, text, origin, parse)
  if (typeof arrangement === 'string') return { status: 'error', problems: [problemOfFile(arrangement)], cases: [] }

  // A borrowed helper may need another in turn, so this goes on until no new name can be found.
  const loans = new Map<string, CollectedFile>()
  for (;;) {
    const borrowed: Record<string, string> = loans.size > 0 ? { [BORROWED]: await borrowedSource(loans, parse) } : {}
    const outcome = await compiler.run(
      programFor(challenge, { ...borrowed, ...arrangement.files }),
      async (program) => {
        const found = await inspect(program, { arrangement, origin, loans })
        return found instanceof Map ? found : withContext(program, found)
      },
      options,
    )
    if (!(outcome instanceof Map)) {
      const isTodaysStarter =
        origin.path !== collected.path && essenceOf(text) === essenceOf(textIfAny(collected.path) ?? '')
      return isTodaysStarter && outcome.status !== 'passed'
        ? { status: 'unattempted', problems: [], cases: [] }
        : outcome
    }
    for (const [name, lender] of outcome) loans.set(name, lender)
  }
}

/** The files to compile, or why there are none. */
async function arrange(
  { collected, caseFiles }: SuiteChallenge & { collected: CollectedFile },
  text: string,
  origin: CollectedFile,
  parse: Parse,
): Promise<Arrangement | string> {
  const cases = caseFiles[0]?.text
  if (origin === collected && collected.form === 'single') {
    const from = casesStartIn(text)
    return from === undefined ? 'The file has no cases after its answer.' : arrangeOwn(text, collected, from)
  }
  if (cases === undefined) return `${FILES.visibleCases} cannot be read as text.`
  if (origin === collected) return arrangeOwn(text, collected, cases)
  return arrangeForeign(
    origin.form === 'single' ? await answerPartOf(text, parse) : text,
    origin,
    collected.form === 'single' ? await casesPartOf(cases, parse) : cases,
    collected,
  )
}
