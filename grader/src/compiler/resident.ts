import { dirname, parse, sep } from 'node:path'
import { API, type Project } from 'typescript/async'
import type { RunOptions } from '../core/inspect/compiler.ts'
import { Snapshots } from '../core/inspect/snapshots.ts'
import type { ProgramSpec } from '../core/model/program.ts'
import { compilerPath } from './executable.ts'
import type { ProcessLimits } from './limits.ts'
import { CompilerProcess } from './process.ts'
import { connect } from './transport.ts'

/** Where a program's files appear to be. Nothing is read from there. */
export const VIRTUAL_ROOT = process.platform === 'win32' ? 'c:/typedrill-program/' : '/typedrill-program/'

/** A compiler that stays running, and checks one isolated program at a time. */
export class ResidentCompiler {
  readonly process: CompilerProcess
  readonly #snapshots: Snapshots

  constructor(limits: ProcessLimits) {
    // The current folder becomes a virtual one, so it must not be the one that holds the libs.
    this.process = new CompilerProcess(['--api'], parse(compilerPath()).root, limits)
    const libs = dirname(compilerPath()).split(sep).join('/')
    this.#snapshots = new Snapshots(new API({ transport: connect(this.process) }), { root: VIRTUAL_ROOT, libs })
  }

  async withProject<Result>(
    spec: ProgramSpec,
    use: (project: Project) => Promise<Result>,
    options: RunOptions,
  ): Promise<Result> {
    const base = await this.#snapshots.baseFor(spec)
    return this.process.guard(() => this.#snapshots.withProject(base, spec, use), options)
  }
}
