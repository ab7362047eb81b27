import { API, type Project } from 'typescript/async'
import { Snapshots } from '../../../core/inspect/snapshots.ts'
import { DEFAULT_LIMITS } from '../../../core/model/options.ts'
import {
  CompilerFault,
  LimitExceeded,
  type ProgramSpec,
  pastLimit,
  type RunLimits,
} from '../../../core/model/program.ts'
import type { Grading } from '../content.ts'
import type { FromCompiler, ToCompiler } from './wasm.ts'

/** Where a program's files appear to be. */
export const ROOT = '/typedrill-program/'

/** The WebAssembly build is several times slower, and an answer that passes natively must pass here. */
const LIMITS: RunLimits = { timeoutSeconds: DEFAULT_LIMITS.timeout * 4, memoryMb: DEFAULT_LIMITS.memory }
/** Starting afresh takes about this long, so a check that nobody waits for gets as long to finish. */
const GRACE_SECONDS = 1
const TICK_SECONDS = 0.25
/** Its memory never shrinks. */
const SWOLLEN_MB = LIMITS.memoryMb * 0.6
const TOO_DEEP = "Checking went deeper than a browser's stack allows."

interface Pending {
  resolve(value: never): void
  reject(error: Error): void
}

/** One compiler in a worker. It never yields while it checks, so the only way to stop it is to end the worker. */
export class CompilerThread {
  readonly #worker: Worker
  readonly #snapshots: Snapshots
  /** The compiler answers in the order that it was asked. */
  readonly #pending: Pending[] = []
  #stopReason: Error | undefined
  #megabytes = 0

  constructor(module: WebAssembly.Module, script: URL, { setup, baseConfig }: Grading) {
    this.#worker = new Worker(script)
    this.#worker.onerror = (event) => {
      event.preventDefault()
      this.#stop(new CompilerFault(event.message || 'its script did not load'))
    }
    this.#worker.onmessage = ({ data }: MessageEvent<FromCompiler>) => {
      if (data.kind === 'over-memory') return this.#stop(pastLimit('memory', LIMITS))
      if (data.kind === 'over-stack') return this.#stop(new LimitExceeded('memory', TOO_DEEP))
      if (data.kind === 'fault') return this.#stop(new CompilerFault(data.message))
      this.#megabytes = data.megabytes
      this.#pending.shift()?.resolve({ value: data.value, bytesSent: 0, bytesReceived: 0 } as never)
    }
    const files = { [setup.config.extends ?? '']: baseConfig }
    this.#post({ kind: 'start', module, files, memoryMb: LIMITS.memoryMb })

    const send = (method: string, payload: string | Uint8Array): Promise<never> =>
      new Promise((resolve, reject) => {
        if (this.#stopReason) return reject(this.#stopReason)
        this.#pending.push({ resolve, reject })
        this.#post({ kind: 'request', method, payload })
      })
    const close = (): void => this.#stop(new CompilerFault('it was closed'))
    const api = new API({ transport: { request: send, requestBinary: send, close } })
    this.#snapshots = new Snapshots(api, { root: ROOT, libs: 'bundled:///libs' })
  }

  get isRunning(): boolean {
    return !this.#stopReason
  }

  async withProject<Result>(
    spec: ProgramSpec,
    use: (project: Project) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const base = await this.#snapshots.baseFor(spec)
    signal?.throwIfAborted()
    // Ticks are counted in place of a clock, which would run on while the device sleeps.
    let [seconds, unwantedSeconds] = [0, 0]
    const watch = setInterval(() => {
      seconds += TICK_SECONDS
      if (signal?.aborted) unwantedSeconds += TICK_SECONDS
      if (unwantedSeconds > GRACE_SECONDS) this.#stop(signal?.reason)
      else if (seconds > LIMITS.timeoutSeconds) this.#stop(pastLimit('time', LIMITS))
    }, TICK_SECONDS * 1000)
    try {
      return await this.#snapshots.withProject(base, spec, use)
    } finally {
      clearInterval(watch)
      if (this.#megabytes > SWOLLEN_MB) this.#stop(new CompilerFault('it was replaced'))
    }
  }

  #stop(reason: Error): void {
    this.#stopReason ??= reason
    this.#worker.terminate()
    for (const request of this.#pending.splice(0)) request.reject(this.#stopReason)
  }

  #post(message: ToCompiler): void {
    this.#worker.postMessage(message)
  }
}
