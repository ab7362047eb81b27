import type { Engine, ProgramSpec } from '../model/program.ts'
import type { OpenProgram } from './program.ts'

export interface RunOptions {
  /** Where the diagnostics come from. Syntax trees and types always come from the resident compiler. */
  engine?: Engine | undefined
  signal?: AbortSignal | undefined
}

/** All that the core asks of its host. */
export interface Compiler {
  /** Opens a program for `use` to question. Throws `LimitExceeded` if that goes past a limit. */
  run<Result>(spec: ProgramSpec, use: (program: OpenProgram) => Promise<Result>, options?: RunOptions): Promise<Result>
}
