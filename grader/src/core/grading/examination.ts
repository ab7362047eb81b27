import type { SourceFile } from 'typescript/ast'
import type { Compiler, RunOptions } from '../inspect/compiler.ts'
import { nestsDeeperThan } from '../inspect/tokens.ts'
import type { Challenge } from '../model/challenge.ts'
import { LimitExceeded, type LimitName, type ProgramSpec } from '../model/program.ts'
import type { Problem, Status, TypeQuery } from '../model/result.ts'
import type { CaseFinding } from './cases.ts'
import { type Misuse, problemOfFile } from './problems.ts'

/** The compiler's parser slows sharply, then overflows its stack, on deep brackets. */
const MAX_NESTING = 256
const USUAL_CAUSES =
  'Look for a recursion that never reaches its end, or a union or tuple that multiplies at each step.'

/** What the compiler made of one answer, before it is put into words and scored. */
export interface Examination {
  status: Status
  problems: Problem[]
  cases: CaseFinding[]
  limit?: LimitName
  /** Set when the answer is only `any`, `never` or `unknown`: as it is written, or in all that the cases ask of it. */
  blank?: 'as-written' | 'in-effect' | undefined
  misuse?: Misuse
  warnings?: string[]
  /** The program that was checked. */
  spec?: ProgramSpec
  /** The answer's syntax tree, which outlives that program. */
  source?: SourceFile
  queries?: TypeQuery[]
  /** How it would have gone, when its only errors are the learner's own checks. */
  butForOwnChecks?: Examination
}

export interface ExamineOptions extends RunOptions {
  /** The answer's own `origin`. */
  origin?: object | undefined
}

/** A challenge whose answers are not plain modules brings its own way to make a program of one, and to read it. */
export interface Gradable extends Challenge {
  examiner?(compiler: Compiler, text: string, options: ExamineOptions): Promise<Examination>
}

/** Whether a result depends only on the challenge and the answer's text. An examiner may read the files around them. */
export function isSelfContained({ examiner }: Gradable): boolean {
  return examiner === undefined
}

/** Runs a check of the text, and gives `over-limit` if it goes past a limit. */
export async function withinLimits(text: string, check: () => Promise<Examination>): Promise<Examination> {
  try {
    if (nestsDeeperThan(text, MAX_NESTING)) {
      throw new LimitExceeded('size', `The code is past the size limit: its brackets nest over ${MAX_NESTING} deep.`)
    }
    return await check()
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error
    const message = error.limit === 'size' ? error.message : `${error.message} ${USUAL_CAUSES}`
    return { status: 'over-limit', limit: error.limit, problems: [problemOfFile(message)], cases: [] }
  }
}
