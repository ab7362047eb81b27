import type { Project } from 'typescript/async'
import { errorMessage, TypedrillError } from '../../../core/base/errors.ts'
import { programFor } from '../../../core/grading/programs.ts'
import type { Compiler, RunOptions } from '../../../core/inspect/compiler.ts'
import { OpenProgram } from '../../../core/inspect/program.ts'
import { FILES } from '../../../core/model/layout.ts'
import { CompilerFault, type ProgramSpec } from '../../../core/model/program.ts'
import type { Grading } from '../content.ts'
import { CompilerThread, ROOT } from './thread.ts'

/** The core's host in a browser: one compiler at a time, replaced when it has been stopped or has swollen. */
export class BrowserCompiler implements Compiler {
  readonly #module: Promise<WebAssembly.Module>
  readonly #script: URL
  readonly #grading: Grading
  #thread: CompilerThread | undefined
  #queue: Promise<unknown> = Promise.resolve()

  constructor(module: Promise<WebAssembly.Module>, script: URL, grading: Grading) {
    this.#module = module
    this.#script = script
    this.#grading = grading
  }

  run<Result>(
    spec: ProgramSpec,
    use: (program: OpenProgram) => Promise<Result>,
    { signal }: RunOptions = {},
  ): Promise<Result> {
    return this.withProject(spec, (project) => use(new OpenProgram(project, spec, ROOT)), signal)
  }

  withProject<Result>(
    spec: ProgramSpec,
    use: (project: Project) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const attempt = async (): Promise<Result> => {
      const module = await this.#module
      signal?.throwIfAborted()
      if (!this.#thread?.isRunning) this.#thread = new CompilerThread(module, this.#script, this.#grading)
      return this.#thread.withProject(spec, use, signal)
    }
    const run = this.#queue.then(() =>
      attempt()
        .catch((error) => (error instanceof CompilerFault ? attempt() : Promise.reject(error)))
        .catch((error) => {
          throw error instanceof CompilerFault
            ? new TypedrillError(`The compiler failed (${errorMessage(error)}).`)
            : error
        }),
    )
    this.#queue = run.catch(() => {})
    return run
  }

  /** Parses the libs, which the first answer would otherwise wait for. */
  async warmUp(): Promise<void> {
    await this.run(programFor(this.#grading.setup, { [FILES.template]: 'export {}' }), (program) =>
      program.diagnostics(),
    )
  }
}
