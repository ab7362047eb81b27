import type { Clock } from '../core/inspect/compiler.ts'
import { CompilerFault, type LimitExceeded, pastLimit, type RunLimits } from '../core/model/program.ts'
import type { Machine } from './machine.ts'

export interface ProcessLimits extends RunLimits {
  machine: Machine
  /** What it may hold while others run. It is still tuned for `memoryMb`, so a check takes the same time either way. */
  shareMb?: number
  /** With a second thread, the compiler reads its libs and collects garbage on a core that would be idle. */
  threads?: number
}

interface Watched {
  readonly pid: number | undefined
  stop(reason: Error): unknown
}

/** An idle Go program still wakes now and then. */
const LEAST_WORK_SECONDS = 0.1

/** Stops the process when it has used too much time or memory from now on. Returns a function that ends the watch. */
export function watchLimits(watched: Watched, limits: ProcessLimits, clock?: Clock): () => void {
  const { meter } = limits.machine
  const pollMs = meter.isCostly ? 250 : 25
  // Most checks are over before the first poll, so the count starts there. On a clock, short runs add up.
  let start = clock && !meter.isCostly ? meter.read(watched.pid) : undefined
  const usedBefore = clock?.seconds ?? 0
  let reading: typeof start
  let polls = 0
  let isActive = true
  const poll = setInterval(async () => {
    // Polls are counted in place of the time of day, which would run on while the grader is suspended.
    const awakeSeconds = (++polls * pollMs) / 1000
    // On Windows a reading starts a program, and on a busy machine those would pile up.
    reading ??= meter.read(watched.pid).finally(() => {
      reading = undefined
    })
    const latest = reading
    if (!(await start)) start = latest
    const [first, now] = [await start, await latest]
    if (!isActive) return
    const seconds = meter.hasCpuTime ? (first && now ? now.cpuSeconds - first.cpuSeconds : 0) : awakeSeconds
    if (clock) clock.seconds = usedBefore + seconds
    if (now && now.megabytes > (limits.shareMb ?? limits.memoryMb)) watched.stop(overMemory(limits))
    else if (usedBefore + seconds > limits.timeoutSeconds) watched.stop(overTime(limits))
  }, pollMs)
  return () => {
    isActive = false
    clearInterval(poll)
  }
}

/** Stops a process that owes the reply to one request, `awaited`, and uses no CPU. That is a fault, never a verdict. */
export function watchForHang(watched: Watched, limits: ProcessLimits, awaited: () => unknown): () => void {
  const { meter, hungSeconds } = limits.machine
  const idleLimit = hungSeconds + (meter.hasCpuTime ? 0 : limits.timeoutSeconds)
  let since = { request: awaited(), cpuSeconds: 0 }
  let seconds = 0
  const poll = setInterval(async () => {
    const request = awaited()
    const cpuSeconds = request && meter.hasCpuTime ? ((await meter.read(watched.pid))?.cpuSeconds ?? 0) : 0
    if (!request || request !== since.request || cpuSeconds - since.cpuSeconds > LEAST_WORK_SECONDS) {
      since = { request, cpuSeconds }
      seconds = 0
    } else if (++seconds >= idleLimit) watched.stop(new CompilerFault(`it hung for ${idleLimit} s`))
  }, 1000).unref()
  return () => clearInterval(poll)
}

function overTime(limits: ProcessLimits): LimitExceeded {
  return pastLimit('time', limits, '--timeout raises')
}

export function overMemory(limits: ProcessLimits): LimitExceeded {
  const hasRoom = limits.memoryMb < limits.machine.spareMb
  return pastLimit('memory', limits, hasRoom ? '--memory raises' : '--memory can raise only on a machine with more')
}
