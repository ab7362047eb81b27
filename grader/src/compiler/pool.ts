import { ClosedError, errorMessage, TypedrillError } from '../core/base/errors.ts'
import type { Compiler, RunOptions } from '../core/inspect/compiler.ts'
import { OpenProgram } from '../core/inspect/program.ts'
import { CompilerFault, LimitExceeded, type ProgramSpec, type RunLimits } from '../core/model/program.ts'
import type { ProcessLimits } from './limits.ts'
import { type Machine, thisMachine } from './machine.ts'
import { ResidentCompiler, VIRTUAL_ROOT } from './resident.ts'
import { Slots } from './slots.ts'
import { runTsc } from './tsc.ts'

const ATTEMPTS = 3
/** A check that took this long may have left its process holding much memory. */
const HEAVY_CHECK_MS = 100
/** Most checks fit in this, so a compiler with less is not worth starting. */
const LEAST_SHARE_MB = 200

/** Up to `jobs` compiler processes, each started when there is work for it. */
export class CompilerPool implements Compiler {
  readonly jobs: number
  /** How many checks have been stopped for going past a limit. */
  stops = 0
  /** The limits of a check that has the machine to itself. Only these decide a verdict. */
  readonly #alone: ProcessLimits
  readonly #shared: ProcessLimits
  readonly #slots: Slots
  readonly #idle: ResidentCompiler[] = []
  readonly #running = new Set<ResidentCompiler>()
  readonly #closing = new AbortController()
  readonly #runs = new Set<Promise<unknown>>()

  /** The limits and `jobs` are lowered to what the machine has memory for. */
  constructor(limits: RunLimits, jobs?: number, machine: Machine = thisMachine()) {
    const { cores, spareMb } = machine
    this.jobs = Math.max(1, Math.min(jobs ?? cores, Math.floor(spareMb / Math.min(LEAST_SHARE_MB, limits.memoryMb))))
    this.#alone = {
      ...limits,
      machine,
      threads: cores >= this.jobs * 2 ? 2 : 1,
      memoryMb: Math.min(limits.memoryMb, spareMb),
    }
    const shareMb = spareMb / this.jobs
    this.#shared = shareMb < this.#alone.memoryMb ? { ...this.#alone, shareMb } : this.#alone
    this.#slots = new Slots(this.jobs)
  }

  get limits(): RunLimits {
    return { timeoutSeconds: this.#alone.timeoutSeconds, memoryMb: this.#alone.memoryMb }
  }

  async run<Result>(
    spec: ProgramSpec,
    use: (program: OpenProgram) => Promise<Result>,
    options: RunOptions = {},
  ): Promise<Result> {
    const check = (limits: ProcessLimits): Promise<Result> =>
      this.#retry(() => this.#attempt(spec, use, options, limits))
    const run = this.#slots
      .hold(1, () => check(this.#shared))
      .catch((error) => {
        if (!this.#mayFitAlone(error)) throw error
        return this.#slots.hold(this.jobs, () => this.#withOwnProcess(() => check(this.#alone)))
      })
    this.#runs.add(run)
    try {
      return await run
    } catch (error) {
      if (error instanceof LimitExceeded && error.limit !== 'size') this.stops++
      throw error
    } finally {
      this.#runs.delete(run)
    }
  }

  /** Ends every process, busy or not. */
  async close(): Promise<void> {
    this.#closing.abort(new ClosedError('The grader was closed.'))
    const stopping = [...this.#running].map((resident) => resident.process.stop(this.#closing.signal.reason))
    await Promise.allSettled([...stopping, ...this.#runs])
  }

  /** Whether other checks may be why this one went past a limit. */
  #mayFitAlone(error: unknown): boolean {
    if (!(error instanceof LimitExceeded)) return false
    if (error.limit === 'time') return !this.#alone.machine.meter.hasCpuTime
    return error.limit === 'memory' && this.#shared !== this.#alone
  }

  /** Idle compilers hold memory, and each keeps the limits that it was started with. */
  async #withOwnProcess<Result>(check: () => Promise<Result>): Promise<Result> {
    const endIdle = (): Promise<unknown> =>
      Promise.all(this.#idle.splice(0).map((idle) => idle.process.stop(new CompilerFault('it was replaced'))))
    await endIdle()
    return check().finally(endIdle)
  }

  async #retry<Result>(attempt: () => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await attempt()
      } catch (error) {
        if (!(error instanceof CompilerFault)) throw error
        if (tries < ATTEMPTS) continue
        const advice = 'Check that the machine has free memory, or run `npm ci` to reinstall it.'
        throw new TypedrillError(`The compiler failed ${ATTEMPTS} times in a row (${errorMessage(error)}). ${advice}`)
      }
    }
  }

  async #attempt<Result>(
    spec: ProgramSpec,
    use: (program: OpenProgram) => Promise<Result>,
    { engine, signal, clock }: RunOptions,
    limits: ProcessLimits,
  ): Promise<Result> {
    this.#closing.signal.throwIfAborted()
    signal?.throwIfAborted()
    const resident = this.#take(limits)
    const started = performance.now()
    const tsc = (part: ProgramSpec): ReturnType<typeof runTsc> =>
      runTsc(part, limits, AbortSignal.any([this.#closing.signal, ...(signal ? [signal] : [])]))
    try {
      return await resident.withProject(
        spec,
        (project) => use(new OpenProgram(project, spec, VIRTUAL_ROOT, engine === 'tsc' ? tsc : undefined)),
        { signal, clock },
      )
    } catch (error) {
      if (error instanceof CompilerFault) await resident.process.stop(error)
      throw error
    } finally {
      // Memory that one answer left behind must not count against the next.
      const isHeavy = performance.now() - started > HEAVY_CHECK_MS
      if (isHeavy && (await resident.process.megabytes()) > Math.min(150, (limits.shareMb ?? limits.memoryMb) / 2)) {
        await resident.process.stop(new CompilerFault('it was replaced'))
      }
      this.#idle.push(resident)
    }
  }

  #take(limits: ProcessLimits): ResidentCompiler {
    for (let idle = this.#idle.pop(); idle; idle = this.#idle.pop()) {
      if (idle.process.isRunning) return idle
    }
    const resident = new ResidentCompiler(limits)
    this.#running.add(resident)
    resident.process.ended.then(() => this.#running.delete(resident))
    return resident
  }
}
