import { answerProgram } from '../../../core/grading/programs.ts'
import type { Compiler } from '../../../core/inspect/compiler.ts'
import { partsOf, printShape, signatureOf } from '../../../core/inspect/print-shape.ts'
import type { OpenProgram } from '../../../core/inspect/program.ts'
import { tokensOf, topLevelNames } from '../../../core/inspect/tokens.ts'
import type { Challenge } from '../../../core/model/challenge.ts'
import { isMisnamed, isSyntaxError, isTooDeep } from '../../../core/model/diagnostic-codes.ts'
import { FILES } from '../../../core/model/layout.ts'
import type { Diagnostic, Shape } from '../../../core/model/program.ts'
import { render } from './case-file.ts'
import { type DrawnCase, inputText } from './draws.ts'

/** The limits hold for a whole program, so each has no more inputs than this. */
const BATCH = 200

/** A drawn input that an answer does not get through, and the compiler's first error for it. */
export interface Miss {
  drawn: DrawnCase
  error: Diagnostic
}

export interface Settled {
  /** Each with its outcome, smallest first. */
  cases: DrawnCase[]
  /** The inputs on which the reference gives an error, and no result. */
  errors: Miss[]
  /** Those whose result cannot be written as a type that `Equal` is sure to take for it. */
  unwritable: DrawnCase[]
}

/** Lets the reference solution give the outcomes that the generator left out. */
export async function settle(
  compiler: Compiler,
  challenge: Challenge,
  reference: string,
  draws: readonly DrawnCase[],
): Promise<Settled> {
  const settled = new Map<DrawnCase, DrawnCase>()
  const [errors, unwritable]: [Miss[], DrawnCase[]] = [[], []]
  const ownNames = new Set(topLevelNames(reference).map(({ name }) => name))
  for (const batch of batchesOf(draws.filter(({ outcome }) => outcome === undefined))) {
    await inProgram(compiler, challenge, reference, batch, async (program, errorsOf) => {
      const settleOne = async (drawn: DrawnCase, at: number): Promise<unknown> => {
        const { inGiven, inCase, end } = errorsOf(at)
        const error = inGiven[0] ?? inCase.find((one) => drawn.kind === 'type' || !isRefusal(one))
        if (error) return errors.push({ drawn, error })
        if (drawn.kind === 'use')
          return settled.set(drawn, { ...drawn, outcome: inCase.length > 0 ? 'refused' : 'accepted' })
        const expected = written(
          await program.shapeAt(FILES.drawnCases, { start: end - drawn.code.length, end }),
          drawn,
          ownNames,
        )
        return expected === undefined ? unwritable.push(drawn) : settled.set(drawn, { ...drawn, outcome: [expected] })
      }
      await Promise.all(batch.map(settleOne))
    })
  }
  // What was printed is read back, as a type that is cut short or oddly printed would fail every answer.
  const spelt = [...settled.values()].filter(({ kind }) => kind === 'type')
  const misread = new Set((await missesOf(compiler, challenge, reference, spelt)).map(({ drawn }) => drawn))
  const all = draws.flatMap((one) => (one.outcome === undefined ? (settled.get(one) ?? []) : [one]))
  return { cases: all.filter((one) => !misread.has(one)), errors, unwritable: [...unwritable, ...misread] }
}

/** The cases that an answer fails. With `untilFirst`, it stops soon after the first. */
export async function missesOf(
  compiler: Compiler,
  challenge: Challenge,
  answer: string,
  cases: readonly DrawnCase[],
  { untilFirst = false }: { untilFirst?: boolean } = {},
): Promise<Miss[]> {
  const misses: Miss[] = []
  for (const batch of batchesOf(cases)) {
    if (untilFirst && misses.length > 0) break
    const found = await inProgram(compiler, challenge, answer, batch, async (_, errorsOf) =>
      batch.flatMap((drawn, at) => {
        const { inGiven, inCase } = errorsOf(at)
        return [...inGiven, ...inCase].slice(0, 1).map((error) => ({ drawn, error }))
      }),
    )
    misses.push(...found)
  }
  return misses
}

/** Whether an error is the answer's refusal, and not a recursion that ran out or a name that the generator misspelt. */
function isRefusal(error: Diagnostic): boolean {
  return !isSyntaxError(error) && !isTooDeep(error) && !isMisnamed(error)
}

function batchesOf(cases: readonly DrawnCase[]): DrawnCase[][] {
  const usual = cases.filter(({ largeAxis }) => !largeAxis)
  return [
    ...Array.from({ length: Math.ceil(usual.length / BATCH) }, (_, at) => usual.slice(at * BATCH, (at + 1) * BATCH)),
    ...cases.filter(({ largeAxis }) => largeAxis).map((one) => [one]),
  ]
}

/** A case's errors, and where its line ends. */
type ErrorsOf = (at: number) => { inGiven: Diagnostic[]; inCase: Diagnostic[]; end: number }

function inProgram<Result>(
  compiler: Compiler,
  challenge: Challenge,
  answer: string,
  cases: readonly DrawnCase[],
  use: (program: OpenProgram, errorsOf: ErrorsOf) => Promise<Result>,
): Promise<Result> {
  const { text, spans } = render(challenge, cases)
  const caseFiles = [{ name: FILES.drawnCases, text, hidden: true }]
  return compiler.run(answerProgram({ ...challenge, caseFiles }, answer), async (program) => {
    const errors = await program.errorsIn(FILES.drawnCases)
    return use(program, (at) => {
      const found = (spans[at] ?? []).map((span) =>
        errors.filter(({ start }) => start >= span.start && start < span.end),
      )
      return { inCase: found.pop() ?? [], inGiven: found.flat(), end: (spans[at]?.at(-1)?.end ?? 1) - 1 }
    })
  })
}

/** The source of an expected type, if it is fair to every right answer and names nothing of the reference's. */
function written(shape: Shape, drawn: DrawnCase, ownNames: ReadonlySet<string>): string | undefined {
  if (isFragile(shape, inputText(drawn).includes('&'))) return undefined
  const text = printShape(shape)
  const names = tokensOf(text).filter((_, at, all) => !/^\??:$|^\?$/.test(all[at + 1]?.text ?? ''))
  return names.some((one) => ownNames.has(one.text) || one.text === '…') ? undefined : text
}

/**
 * Whether two right answers could give types that print like this one, and that `Equal` tells apart: an intersection
 * of objects that another answer would merge, or one object type twice in a union or tuple, where another has two.
 */
function isFragile(shape: Shape, hasIntersectionAsInput: boolean): boolean {
  const parts = partsOf(shape)
  const objects = parts.map(signatureOf).filter((text, at) => parts[at]?.kind !== 'string' && /[{]|=>/.test(text))
  if (shape.kind === 'intersection' && objects.length > 1 && !hasIntersectionAsInput) return true
  if ((shape.kind === 'union' || shape.kind === 'tuple') && new Set(objects).size < objects.length) return true
  return parts.some((part) => isFragile(part, hasIntersectionAsInput))
}
