import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { onExit } from 'signal-exit'
import { CompilerFault, pastLimit, type RunLimits } from '../core/model/program.ts'
import { compilerPath } from './executable.ts'
import { residentMegabytes } from './memory.ts'

const MEMORY_POLL_MS = process.platform === 'linux' ? 25 : 250

/** One native compiler. It never outlives this process, and can be held to the limits. */
export class CompilerProcess {
  readonly child: ChildProcessWithoutNullStreams
  /** Settles when the process has ended and its output is read. */
  readonly ended: Promise<void>
  readonly #limits: RunLimits
  #stderr = ''
  #stopReason: Error | undefined

  constructor(args: string[], cwd: string, limits: RunLimits) {
    this.#limits = limits
    // Cores are used by running several compilers. Go collects garbage lazily only while its heap is
    // well under the limit, so that only what a check really needs counts against it.
    const tuning = { GOMAXPROCS: '1', GOGC: '400', GOMEMLIMIT: `${Math.ceil(limits.memoryMb * 0.4)}MiB` }
    this.child = spawn(compilerPath(), args, { cwd, env: { ...process.env, ...tuning }, windowsHide: true })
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
    if (this.#stderr.includes('stack overflow')) return pastLimit('memory', this.#limits)
    const ending = this.child.signalCode ?? `exit status ${this.child.exitCode}`
    return new CompilerFault([ending, this.#stderr.trim().split('\n')[0]].filter(Boolean).join(': '))
  }

  // A busy compiler ignores a closed pipe and a polite signal, so it is killed.
  stop(reason: Error): Promise<void> {
    this.#stopReason ??= reason
    this.child.kill('SIGKILL')
    return this.ended
  }

  megabytes(): Promise<number> {
    return residentMegabytes(this.child.pid)
  }

  /** Runs `work`, and stops the process if that goes past a limit or is cancelled. */
  async guard<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    signal?.throwIfAborted()
    const { timeoutSeconds, memoryMb } = this.#limits
    let isActive = true
    const cancel = (): void => void this.stop(signal?.reason)
    const timer = setTimeout(
      () => this.stop(pastLimit('time', this.#limits)),
      Math.min(timeoutSeconds * 1000, 2 ** 31 - 1),
    )
    const poll = setInterval(async () => {
      if ((await this.megabytes()) > memoryMb && isActive) this.stop(pastLimit('memory', this.#limits))
    }, MEMORY_POLL_MS)
    signal?.addEventListener('abort', cancel)
    try {
      return await work()
    } finally {
      isActive = false
      clearTimeout(timer)
      clearInterval(poll)
      signal?.removeEventListener('abort', cancel)
    }
  }
}
