import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { win32 } from 'node:path'
import { promisify } from 'node:util'

export interface Usage {
  /** Resident memory. */
  megabytes: number
  /** Since the process started; 0 where the system does not count it. */
  cpuSeconds: number
}

/** How this system tells what a process has used. */
export interface Meter {
  hasCpuTime: boolean
  /** Set where a reading starts a program, and so is taken less often. */
  isCostly: boolean
  /** Nothing once the process has gone. */
  read(pid: number | undefined): Promise<Usage | undefined>
}

/** The unit of /proc, whatever the kernel's own clock. */
const TICKS_PER_SECOND = 100

export function systemMeter(): Meter {
  const read = process.platform === 'linux' ? fromProc : process.platform === 'win32' ? fromTasklist : fromPs
  return {
    // Some sandboxes have no /proc, or one that gives every process no time. Node has used some by now.
    hasCpuTime: read === fromProc ? hasProcTime() : read === fromPs,
    isCostly: read !== fromProc,
    read: async (pid) => (pid === undefined ? undefined : read(pid).catch(() => undefined)),
  }
}

async function fromProc(pid: number): Promise<Usage> {
  const kilobytes = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0)
  return { megabytes: kilobytes / 1024, cpuSeconds: procSeconds(pid) }
}

function procSeconds(pid: number): number {
  const stat = readFileSync(`/proc/${pid}/stat`, 'utf8')
  // The fields are counted from the end of the program's name, which may hold spaces.
  const [user, system] = stat.slice(stat.lastIndexOf(')')).split(' ').slice(12)
  return (Number(user) + Number(system)) / TICKS_PER_SECOND
}

function hasProcTime(): boolean {
  try {
    return procSeconds(process.pid) > 0
  } catch {
    return false
  }
}

async function fromPs(pid: number): Promise<Usage> {
  const { stdout } = await promisify(execFile)('/bin/ps', ['-o', 'rss=', '-o', 'time=', '-p', String(pid)])
  return parsePs(stdout)
}

/** Kilobytes, then a time: `1:02.50` on macOS, and `00:01:02` elsewhere. */
export function parsePs(line: string): Usage {
  const [kilobytes, time = ''] = line.trim().split(/\s+/)
  const cpuSeconds = time.split(':').reduce((sum, part) => sum * 60 + Number(part.replace(',', '.')), 0)
  return { megabytes: Number(kilobytes) / 1024, cpuSeconds }
}

async function fromTasklist(pid: number): Promise<Usage> {
  // Windows looks for a bare name in the current folder first, and that may be a student's.
  const tasklist = win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'tasklist.exe')
  const args = ['/fi', `PID eq ${pid}`, '/fo', 'csv', '/nh']
  return parseTasklist((await promisify(execFile)(tasklist, args, { windowsHide: true })).stdout)
}

/** The last column is like "35,120 K", with the separator of the system's language. */
export function parseTasklist(line: string): Usage {
  return { megabytes: Number(/"([^"]*)"\s*$/.exec(line)?.[1]?.replace(/\D/g, '') ?? 0) / 1024, cpuSeconds: 0 }
}

export async function residentMegabytes(pid: number | undefined): Promise<number> {
  return (await systemMeter().read(pid))?.megabytes ?? 0
}
