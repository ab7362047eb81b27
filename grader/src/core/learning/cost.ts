import { type Gradable, isSelfContained } from '../grading/examination.ts'
import { PreparedChallenge } from '../grading/prepared.ts'
import { answerProgram } from '../grading/programs.ts'
import type { Compiler } from '../inspect/compiler.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { LimitExceeded } from '../model/program.ts'

/** The type instantiations that it takes to work out the written cases. One that is 0 or unknown is left out. */
export interface Costs {
  answer?: number | undefined
  reference?: number | undefined
  /** In the order of the alternatives. */
  alternatives: (number | undefined)[]
}

/** The right answers to compare. */
export interface Compared {
  /** The learner's own, if it passes. */
  answer?: string | undefined
  solutions?: { text: string; alternatives: readonly { text: string }[] } | undefined
}

/** A challenge's solutions are counted once, however often its answer changes. */
const counted = new WeakMap<Gradable, Map<string, number | undefined>>()

export async function costsOf(
  compiler: Compiler,
  challenge: Gradable,
  { answer, solutions }: Compared,
  signal?: AbortSignal,
): Promise<Costs> {
  const known = counted.get(challenge) ?? new Map<string, number | undefined>()
  counted.set(challenge, known)
  const texts = solutions ? [solutions, ...solutions.alternatives].map(({ text }) => text) : []
  for (const text of texts) if (!known.has(text)) known.set(text, await costOf(compiler, challenge, text, signal))
  const [reference, ...alternatives] = texts.map((text) => known.get(text))
  if (answer === undefined) return { reference, alternatives }
  return { answer: await costOf(compiler, challenge, answer, signal), reference, alternatives }
}

/** `Cost: 90 type instantiations; yours takes 120.` Empty where there is no cost. */
export function describeCost(cost: number | undefined, beside: Record<string, number | undefined> = {}): string {
  if (!cost) return ''
  const figure = (amount: number): string => amount.toLocaleString('en-GB')
  const others = Object.entries(beside).flatMap(([name, other]) => (other ? `${name} takes ${figure(other)}` : []))
  return `${[`Cost: ${figure(cost)} type ${cost === 1 ? 'instantiation' : 'instantiations'}`, ...others].join('; ')}.`
}

/**
 * The compiler keeps statistics for the checker that answers questions about types, and none for the one
 * that finds errors. So the work is counted by asking for the answer's side of every comparison, in full.
 */
async function costOf(
  compiler: Compiler,
  challenge: Gradable,
  text: string,
  signal: AbortSignal | undefined,
): Promise<number | undefined> {
  // The cost is counted in the plain program, which a challenge with its own examiner does not have.
  if (!isSelfContained(challenge)) return undefined
  const count = async (program: OpenProgram): Promise<number> => {
    let isAnyCompared = false
    for (const file of challenge.caseFiles.filter(({ drawn }) => !drawn)) {
      const { cases } = await PreparedChallenge.of(challenge).outline(program, file)
      for (const { subject } of cases.flatMap(({ comparisons }) => comparisons)) {
        await program.shapeAt(file.name, subject)
        isAnyCompared = true
      }
    }
    return isAnyCompared ? program.instantiations() : 0
  }
  try {
    return (await compiler.run(answerProgram(challenge, text), count, { signal })) || undefined
  } catch (error) {
    if (error instanceof LimitExceeded) return undefined
    throw error
  }
}
