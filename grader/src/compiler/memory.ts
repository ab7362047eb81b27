import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'

/** A process's resident memory, or 0 once it has gone. */
export async function residentMegabytes(pid: number | undefined): Promise<number> {
  try {
    return pid === undefined ? 0 : (await residentKilobytes(pid)) / 1024
  } catch {
    return 0
  }
}

async function residentKilobytes(pid: number): Promise<number> {
  if (process.platform === 'linux') {
    return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0)
  }
  const run = promisify(execFile)
  if (process.platform !== 'win32') return Number((await run('ps', ['-o', 'rss=', '-p', String(pid)])).stdout)

  // The last column is like "35,120 K", with the separator of the system's language.
  const { stdout } = await run('tasklist', ['/fi', `PID eq ${pid}`, '/fo', 'csv', '/nh'], { windowsHide: true })
  return Number(/"([^"]*)"\s*$/.exec(stdout)?.[1]?.replace(/\D/g, '') ?? 0)
}
