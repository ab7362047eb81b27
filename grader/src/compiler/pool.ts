import { causeOf, TypedrillError } from '../core/base/errors.ts'
import type { Compiler, RunOptions } from '../core/inspect/compiler.ts'
import { OpenProgram } from '../core/inspect/program.ts'
import { CompilerFault, type ProgramSpec, type RunLimits } from '../core/model/program.ts'
import { ResidentCompiler, VIRTUAL_ROOT } from './resident.ts'
import { runTsc } from './tsc.ts'

const ATTEMPTS = 3
/** A check that took this long may have left its process swollen. */
const HEAVY_CHECK_MS = 100

/** Up to `jobs` compiler processes, each started when there is work for it. */
export class CompilerPool implements Compiler {
  readonly #limits: RunLimits
  readonly #idle: ResidentCompiler[] = []
  readonly #running = new Set<ResidentCompiler>()
  readonly #waiting: (() => void)[] = []
  readonly #closing = new AbortController()
  readonly #runs = new Set<Promise<unknown>>()
  #freeSlots: number

  constructor(limits: RunLimits, jobs: number) {
    this.#limits = limits
    this.#freeSlots = jobs
  }

  async run<Result>(
    spec: ProgramSpec,
    use: (program: OpenProgram) => Promise<Result>,
    options: RunOptions = {},
  ): Promise<Result> {
    if (this.#freeSlots > 0) this.#freeSlots--
    else await new Promise<void>((resolve) => this.#waiting.push(resolve))
    const run = this.#retry(() => this.#attempt(spec, use, options))
    this.#runs.add(run)
    try {
      return await run
    } finally {
      this.#runs.delete(run)
      const next = this.#waiting.shift()
      if (next) next()
      else this.#freeSlots++
    }
  }

  /** Ends every process, busy or not. */
  async close(): Promise<void> {
    this.#closing.abort(new TypedrillError('The grader was closed.'))
    const stopping = [...this.#running].map((resident) => resident.process.stop(this.#closing.signal.reason))
    await Promise.allSettled([...stopping, ...this.#runs])
  }

  async #retry<Result>(attempt: () => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await attempt()
      } catch (error) {
        if (!(error instanceof CompilerFault)) throw error
        if (tries < ATTEMPTS) continue
        const advice = 'Check that the machine has free memory, or run `npm ci` to reinstall it.'
        throw new TypedrillError(`The compiler failed ${ATTEMPTS} times in a row (${causeOf(error)}). ${advice}`)
      }
    }
  }

  async #attempt<Result>(
    spec: ProgramSpec,
    use: (program: OpenProgram) => Promise<Result>,
    { engine, signal }: RunOptions,
  ): Promise<Result> {
    this.#closing.signal.throwIfAborted()
    signal?.throwIfAborted()
    const resident = this.#take()
    const started = performance.now()
    const tsc = (): ReturnType<typeof runTsc> =>
      runTsc(spec, this.#limits, AbortSignal.any([this.#closing.signal, ...(signal ? [signal] : [])]))
    try {
      return await resident.withProject(
        spec,
        (project) => use(new OpenProgram(project, spec, VIRTUAL_ROOT, engine === 'tsc' ? tsc : undefined)),
        signal,
      )
    } catch (error) {
      if (error instanceof CompilerFault) await resident.process.stop(error)
      throw error
    } finally {
      // Memory that one answer left behind must not count against the next.
      const isHeavy = performance.now() - started > HEAVY_CHECK_MS
      if (isHeavy && (await resident.process.megabytes()) > Math.min(150, this.#limits.memoryMb / 2)) {
        await resident.process.stop(new CompilerFault('it was replaced'))
      }
      this.#idle.push(resident)
    }
  }

  #take(): ResidentCompiler {
    for (let idle = this.#idle.pop(); idle; idle = this.#idle.pop()) {
      if (idle.process.isRunning) return idle
    }
    const resident = new ResidentCompiler(this.#limits)
    this.#running.add(resident)
    resident.process.ended.then(() => this.#running.delete(resident))
    return resident
  }
}
