import type { Engine, ProgramSpec } from '../model/program.ts'
import type { OpenProgram } from './program.ts'

/** The compiler's time that several runs have used between them. */
export interface Clock {
  seconds: number
}

export interface RunOptions {
  /** Where the diagnostics come from. Syntax trees and types always come from the resident compiler. */
  engine?: Engine | undefined
  signal?: AbortSignal | undefined
  /** The runs that share a clock share one time limit, on a host that can count their time. */
  clock?: Clock | undefined
}

/** All that the core asks of its host. */
export interface Compiler {
  /** Opens a program for `use` to question. Throws `LimitExceeded` if that goes past a limit. */
  run<Result>(spec: ProgramSpec, use: (program: OpenProgram) => Promise<Result>, options?: RunOptions): Promise<Result>
}
