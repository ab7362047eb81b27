import { spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { residentMegabytes } from '../src/compiler/usage.ts'
import type { ProgramSpec } from '../src/core/model/program.ts'
import { packageRoot } from '../src/disk/paths.ts'
import { removeTree } from '../src/disk/tree.ts'

export const TYPEDRILL = join(packageRoot, 'grader', 'bin', 'typedrill.js')
/** The `tsc` that a user has after `npm install`. */
export const TSC = join(packageRoot, 'node_modules', 'typescript', 'bin', 'tsc')

/** One line of the benchmark's table. */
export interface Figure {
  name: string
  value: string
  target?: string
  isMet?: boolean
}

/** A part of the benchmark. It may write in `scratch`. */
export type Benchmark = (scratch: string) => Promise<Figure[]>

export interface Run {
  ms: number
  code: number | null
  stdout: string
  /** The peak of the process and all below it together. Measured on Linux, when asked for. */
  megabytes: number
}

export interface RunOptions {
  memory?: boolean
  /** A cache folder that lasts. Without one, the run starts with an empty cache. */
  cache?: string
}

/** Runs a Node script to its end. */
export function timeNode(args: readonly string[], { memory = false, cache }: RunOptions = {}): Promise<Run> {
  if (cache === undefined) return inScratch((dir) => timeNode(args, { memory, cache: dir }))
  const env = { ...process.env, XDG_CACHE_HOME: cache }
  const started = performance.now()
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] })
  let stdout = ''
  let megabytes = 0
  child.stdout.setEncoding('utf8').on('data', (text) => {
    stdout += text
  })
  const sample = async (): Promise<void> => {
    megabytes = Math.max(megabytes, await treeMegabytes(child.pid))
  }
  const timer = memory ? setInterval(sample, 50) : undefined
  return new Promise((resolve) => {
    child.on('close', (code) => {
      clearInterval(timer)
      resolve({ ms: performance.now() - started, code, stdout, megabytes })
    })
  })
}

/** A process and all below it. Only Linux lists a process's children in a file. */
export function processTree(pid: number | undefined): number[] {
  if (pid === undefined) return []
  try {
    const lists = readdirSync(`/proc/${pid}/task`).map((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8'),
    )
    return [pid, ...lists.join(' ').split(' ').filter(Boolean).map(Number).flatMap(processTree)]
  } catch {
    return [pid]
  }
}

export async function treeMegabytes(pid: number | undefined): Promise<number> {
  return (await Promise.all(processTree(pid).map(residentMegabytes))).reduce((sum, one) => sum + one, 0)
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? Number.NaN
}

export function writeFiles(dir: string, files: Record<string, string | Uint8Array>): string {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), text)
  }
  return dir
}

/** Writes a program as a folder for `tsc -p`, with the options and cases that the grader would use. */
export function writeProgram(dir: string, spec: ProgramSpec): string {
  return writeFiles(dir, { ...spec.files, 'tsconfig.json': JSON.stringify({ ...spec.config, files: spec.roots }) })
}

/** The baseline: `tsc --noEmit -p` on each folder in turn. */
export async function tscLoop(folders: readonly string[]): Promise<{ ms: number; clean: number }> {
  let ms = 0
  let clean = 0
  for (const folder of folders) {
    const run = await timeNode([TSC, '--noEmit', '-p', folder])
    ms += run.ms
    clean += Number(run.code === 0)
  }
  return { ms, clean }
}

export async function inScratch<Result>(use: (dir: string) => Promise<Result>): Promise<Result> {
  const dir = mkdtempSync(join(tmpdir(), 'typedrill-bench-'))
  try {
    return await use(dir)
  } finally {
    removeTree(dir)
  }
}

export function seconds(ms: number): string {
  return `${(ms / 1000).toFixed(2)} s`
}

export function timesFaster(name: string, ratio: number, least: number): Figure {
  return { name, value: `${ratio.toFixed(1)}×`, target: `≥ ${least}×`, isMet: ratio >= least }
}

export function timesAsLong(name: string, ratio: number, most: number): Figure {
  return { name, value: `${ratio.toFixed(2)}×`, target: `≤ ${most}×`, isMet: ratio <= most }
}
