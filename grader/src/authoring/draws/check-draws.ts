import { clip, count } from '../../core/base/words.ts'
import { FILES } from '../../core/model/layout.ts'
import { LimitExceeded } from '../../core/model/program.ts'
import type { Grader } from '../../runner/grader.ts'
import { caseFileText } from '../../suite/course/draw/case-file.ts'
import { type DrawnCase, inputText } from '../../suite/course/draw/draws.ts'
import { type Miss, missesOf, settle } from '../../suite/course/draw/settle.ts'
import { readAlternatives, readSolution } from '../../suite/course/solutions.ts'
import type { SuiteChallenge } from '../../suite/types.ts'
import { outcomeOf } from '../check-answers.ts'
import type { Note } from '../flaw.ts'

/** Past this share, inputs that cannot be used leave too much of the README untried. */
const MAX_UNWRITABLE = 0.2
const SHOWN = 2

/**
 * Holds the solution against the generator's own results, and each alternative against both.
 * Gives the cases with their outcomes, if all agree on them.
 */
export async function checkDraws(
  grader: Grader,
  challenge: SuiteChallenge,
  draws: readonly DrawnCase[],
  generatorPath: string,
  note: Note,
): Promise<DrawnCase[] | undefined> {
  let isAgreed = true
  const disagree: Note = (path, message) => {
    isAgreed = false
    note(path, message)
  }
  const solution = readSolution(challenge)
  let checking = solution.path
  try {
    // A refusal is tried bare first, since `@ts-expect-error` would also be met by a slip in the generator.
    const refusals = draws.flatMap((one) => (one.outcome === 'refused' ? [{ ...one, outcome: undefined }] : []))
    const { cases: bare, errors: slips } = await settle(grader.compiler, challenge, solution.text, refusals)
    const refused = new Set(bare.flatMap(({ code, outcome }) => (outcome === 'refused' ? [code] : [])))
    const { cases, errors, unwritable } = await settle(grader.compiler, challenge, solution.text, draws)
    if (errors.length + slips.length > 0) disagree(generatorPath, describeErrors([...errors, ...slips]))
    if (unwritable.length > draws.length * MAX_UNWRITABLE) disagree(generatorPath, describeUnwritable(unwritable))

    for (const { path, text } of [solution, ...readAlternatives(challenge)]) {
      checking = path
      const isSolution = path === solution.path
      const tried = isSolution ? draws.filter(({ outcome }) => outcome !== undefined) : cases
      const unknown = isSolution ? tried.filter(({ code }) => !refused.has(code)) : tried
      const misses = await missesOf(grader.compiler, challenge, text, unknown)
      if (misses.length === 0) continue
      const parties = isSolution ? 'The solution and the generator' : 'This alternative and the expected results'
      const examples = await outcomeOn(grader, challenge, text, misses)
      disagree(path, `${parties} disagree on ${misses.length} of ${count(tried.length, 'drawn input')}: ${examples}`)
    }
    return isAgreed ? cases : undefined
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error
    note(checking, `On the drawn inputs: ${error.message} Draw large inputs with \`size\`, and keep the others small.`)
    return undefined
  }
}

/** How the smallest misses look to a learner. */
async function outcomeOn(
  grader: Grader,
  challenge: SuiteChallenge,
  answer: string,
  misses: readonly Miss[],
): Promise<string> {
  const text = caseFileText(
    challenge,
    misses.slice(0, SHOWN).map(({ drawn }) => drawn),
  )
  return outcomeOf(
    await grader.examine({ ...challenge, caseFiles: [{ name: FILES.drawnCases, text, hidden: false }] }, answer),
  )
}

function describeErrors(errors: readonly Miss[]): string {
  return [
    `With the solution, ${count(errors.length, 'drawn input')} cannot be compiled. Mend the solution, or draw only what it takes:`,
    ...smallestOf(errors, ({ drawn }) => drawn).flatMap(({ drawn, error }) => [
      shown(drawn),
      `    ${clip(error.message.split('\n')[0] ?? '', 300)}`,
    ]),
  ].join('\n')
}

function describeUnwritable(cases: readonly DrawnCase[]): string {
  return [
    `The solution's result cannot be written out for ${count(cases.length, 'drawn input')}. Give \`expected\`, merge an ` +
      'intersection with `flat`, or compare a part of the result. For example:',
    ...smallestOf(cases, (drawn) => drawn).map(shown),
  ].join('\n')
}

function smallestOf<Item>(items: readonly Item[], drawnOf: (item: Item) => DrawnCase): Item[] {
  return items.toSorted((a, b) => inputText(drawnOf(a)).length - inputText(drawnOf(b)).length).slice(0, SHOWN)
}

function shown(drawn: DrawnCase): string {
  return clip(inputText(drawn), 600).replace(/^/gm, '  ')
}
