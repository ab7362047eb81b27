import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { onExit } from 'signal-exit'
import type { RunOptions } from '../core/inspect/compiler.ts'
import { CompilerFault, collectorTuning } from '../core/model/program.ts'
import { compilerPath, launchPath } from './executable.ts'
import { overMemory, type ProcessLimits, watchForHang, watchLimits } from './limits.ts'

/** One native compiler. It never outlives this process, and can be held to the limits. */
export class CompilerProcess {
  readonly child: ChildProcessWithoutNullStreams
  /** Settles when the process has ended and its output is read. */
  readonly ended: Promise<void>
  readonly #limits: ProcessLimits
  #stderr = ''
  #stopReason: Error | undefined

  constructor(args: string[], cwd: string, limits: ProcessLimits) {
    this.#limits = limits
    // Otherwise cores are used by running several compilers.
    const tuning = { GOMAXPROCS: String(limits.threads ?? 1), ...collectorTuning(limits.memoryMb) }
    this.child = spawn(launchPath(compilerPath()), args, { cwd, env: { ...process.env, ...tuning }, windowsHide: true })
    const forget = onExit(() => void this.child.kill('SIGKILL'))
    this.child.stderr.on('data', (chunk) => {
      if (this.#stderr.length < 2000) this.#stderr += chunk
    })
    // A broken pipe means that the process died, which `ended` reports.
    this.child.stdin.on('error', () => {})
    this.ended = new Promise<void>((resolve) => {
      this.child.on('close', () => resolve())
      this.child.on('error', (error) => {
        this.#stopReason ??= new CompilerFault(error.message)
        resolve()
      })
    }).then(forget)
  }

  get pid(): number | undefined {
    return this.child.pid
  }

  get isRunning(): boolean {
    return !this.#stopReason && this.child.exitCode === null && this.child.signalCode === null
  }

  /** Whether it was stopped, killed or crashed, as opposed to finishing its work. */
  get hasFailed(): boolean {
    return Boolean(this.#stopReason || this.child.signalCode || /^(panic|fatal error):/m.test(this.#stderr))
  }

  /** Why the process ended. */
  get failure(): Error {
    if (this.#stopReason) return this.#stopReason
    if (this.#stderr.includes('stack overflow')) return overMemory(this.#limits)
    const ending = this.child.signalCode ?? `exit status ${this.child.exitCode}`
    return new CompilerFault([ending, this.#stderr.trim().split('\n')[0]].filter(Boolean).join(': '))
  }

  // A busy compiler ignores a closed pipe and `SIGTERM`, so it is killed.
  stop(reason: Error): Promise<void> {
    this.#stopReason ??= reason
    this.child.kill('SIGKILL')
    return this.ended
  }

  async megabytes(): Promise<number> {
    return (await this.#limits.machine.meter.read(this.pid))?.megabytes ?? 0
  }

  /** `awaited` gives the request that the process should be working on, if there is one. */
  stopIfHung(awaited: () => unknown): void {
    this.ended.then(watchForHang(this, this.#limits, awaited))
  }

  /** Runs `work`, and stops the process if that goes past a limit or is cancelled. */
  async guard<Result>(work: () => Promise<Result>, { signal, clock }: RunOptions = {}): Promise<Result> {
    signal?.throwIfAborted()
    const cancel = (): void => void this.stop(signal?.reason)
    const endWatch = watchLimits(this, this.#limits, clock)
    signal?.addEventListener('abort', cancel)
    try {
      return await work()
    } finally {
      endWatch()
      signal?.removeEventListener('abort', cancel)
    }
  }
}
