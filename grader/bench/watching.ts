import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { packageRoot } from '../src/disk/paths.ts'
import { copyTree } from '../src/disk/tree.ts'
import { readMistakes, readSolution } from '../src/suite/course/solutions.ts'
import { openSuite } from '../src/suite/open.ts'
import type { SuiteChallenge } from '../src/suite/types.ts'
import { type Benchmark, type Figure, percentile, processTree, TSC, TYPEDRILL, treeMegabytes } from './measure.ts'

/** A person pauses between saves for far longer than this. */
const PAUSE_MS = 100
const TSC_FOLDERS = 10
const SAVES = 2000
const IDLE_MS = 10_000
const GIVE_UP_MS = 60_000
/** Only Linux has this `script`, and gives a process's CPU time in a file. */
const IS_LINUX = process.platform === 'linux'

interface Watcher {
  pid: number | undefined
  /** The milliseconds from a save until the output matches. */
  save(challenge: SuiteChallenge, text: string, verdict: RegExp): Promise<number>
}

async function withWatcher<Result>(
  [command = '', ...args]: readonly string[],
  ready: RegExp,
  use: (watcher: Watcher) => Promise<Result>,
): Promise<Result> {
  const child = spawn(command, args, { env: { ...process.env, TERM: 'xterm', NO_COLOR: '1' } })
  const closed = once(child, 'close')
  let output = ''
  let onOutput = (): void => {}
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text
      onOutput()
    })
  }
  const see = (pattern: RegExp): Promise<void> =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`Saw no ${pattern} in:\n${output}`)), GIVE_UP_MS).unref()
      onOutput = () => {
        if (!pattern.test(output)) return
        clearTimeout(timer)
        resolve()
      }
    })
  const save: Watcher['save'] = async ({ templatePath }, text, verdict) => {
    output = ''
    const started = performance.now()
    writeFileSync(templatePath, text)
    await see(verdict)
    return performance.now() - started
  }
  try {
    await see(ready)
    await sleep(2000)
    return await use({ pid: child.pid, save })
  } finally {
    for (const pid of processTree(child.pid).reverse()) stop(pid)
    await closed
  }
}

function stop(pid: number): void {
  try {
    process.kill(pid)
  } catch {
    // It went with another of its tree.
  }
}

/** A wrong answer and then a right one. The wrong one is also the move to that challenge, so nothing is warm. */
async function latencies(
  { save }: Watcher,
  challenges: readonly SuiteChallenge[],
  verdictOf: (id: string, status: string) => RegExp,
): Promise<number[]> {
  const times: number[] = []
  for (const challenge of challenges) {
    for (const [text, status] of answersTo(challenge)) {
      await sleep(PAUSE_MS)
      times.push(await save(challenge, text, verdictOf(challenge.id, status)))
    }
  }
  return times
}

function answersTo(challenge: SuiteChallenge): [text: string, status: string][] {
  return [
    [readMistakes(challenge)[0]?.text ?? 'wrong', '(failed|error|rejected|over-limit)'],
    [readSolution(challenge).text, 'passed'],
  ]
}

const inPlain = (id: string, status: string): RegExp => new RegExp(`^${id} ${status}`, 'm')

function latencyFigures(name: string, times: readonly number[], hasTargets: boolean): Figure[] {
  const figure = (label: string, share: number, limit: number): Figure => {
    const ms = percentile(times, share)
    const target = hasTargets ? { target: `≤ ${limit} ms`, isMet: ms <= limit } : {}
    return { name: label, value: `${ms.toFixed(0)} ms`, ...target }
  }
  return [figure(`${name}, median of ${times.length} saves`, 0.5, 50), figure('  95th percentile', 0.95, 150)]
}

/** Every save is a new text. Both heaps saw-tooth, so each figure is the median of a quarter of the run. */
async function memoryFigures({ pid, save }: Watcher, challenges: readonly SuiteChallenge[]): Promise<Figure[]> {
  const samples: number[] = []
  for (let saves = 0; saves < SAVES; ) {
    const challenge = challenges[Math.floor(saves / 20) % challenges.length] as SuiteChallenge
    for (const [text, status] of answersTo(challenge)) {
      await save(challenge, `${text}\ntype Save${saves++} = 0\n`, inPlain(challenge.id, status))
    }
    samples.push(await treeMegabytes(pid))
  }
  const quarter = (at: number): number => percentile(samples.slice((at * SAVES) / 8, ((at + 1) * SAVES) / 8), 0.5)
  const [early, late] = [quarter(1), quarter(3)]
  return [
    { name: 'memory with compilers, saves 501 to 1,000', value: `${early.toFixed(0)} MB` },
    {
      name: '  saves 1,501 to 2,000',
      value: `${late.toFixed(0)} MB`,
      target: 'within 10%',
      isMet: late <= early * 1.1,
    },
  ]
}

async function idleFigure(name: string, { pid }: Watcher): Promise<Figure[]> {
  if (!IS_LINUX) return []
  // User and system time, in hundredths of a second.
  const ticks = (): number =>
    processTree(pid)
      .flatMap((one) => readFileSync(`/proc/${one}/stat`, 'utf8').split(') ').at(-1)?.split(' ').slice(11, 13) ?? [])
      .reduce((sum, field) => sum + Number(field), 0)
  await sleep(IDLE_MS)
  const before = ticks()
  await sleep(IDLE_MS)
  return [{ name, value: `${(((ticks() - before) * 1000) / IDLE_MS).toFixed(1)}%` }]
}

interface Course {
  /** The easy and medium challenges, and a few of those. */
  challenges: SuiteChallenge[]
  sample: SuiteChallenge[]
  /** The command that watches it, and the same inside a terminal. */
  watch: string[]
  onScreen: string[]
  /** Starts a command on the untouched course. */
  run(command: string[], ready: RegExp, use: (watcher: Watcher) => Promise<Figure[]>): Promise<Figure[]>
}

async function copyCourse(scratch: string): Promise<Course> {
  for (const name of ['challenges', 'solutions']) copyTree(join(packageRoot, name), join(scratch, name))
  const helpers = join('node_modules', '@type-challenges')
  copyTree(join(packageRoot, helpers), join(scratch, helpers))
  const suite = await openSuite(scratch)
  const all = suite.entries.map(suite.read)
  const challenges = all.filter(({ difficulty }) => difficulty === 'easy' || difficulty === 'medium')
  const sample = challenges.filter((_, at) => at % Math.ceil(challenges.length / TSC_FOLDERS) === 0)
  const watch = [process.execPath, TYPEDRILL, 'watch', '--suite', scratch, '--no-cache']
  const shellLine = `exec ${watch.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ')}`
  const run: Course['run'] = (command, ready, use) => {
    for (const { templatePath, starter } of all) writeFileSync(templatePath, starter)
    return withWatcher(command, ready, use)
  }
  return { challenges, sample, watch, onScreen: ['script', '-qfc', shellLine, '/dev/null'], run }
}

export const memoryAndIdle: Benchmark = async (scratch) => {
  const { sample, watch, onScreen, run } = await copyCourse(scratch)
  return [
    ...(await run(watch, /Watching/, (watcher) => memoryFigures(watcher, sample))),
    ...(IS_LINUX
      ? await run(onScreen, /unattempted/, (watcher) => idleFigure('idle CPU, share of a core', watcher))
      : []),
    ...(await run([...watch, '--poll'], /Watching/, (watcher) => idleFigure('idle CPU with --poll', watcher))),
  ]
}

export const saveToVerdict: Benchmark = async (scratch) => {
  const { challenges, sample, watch, onScreen, run } = await copyCourse(scratch)
  const timed =
    (name: string, sign: typeof inPlain) =>
    async (watcher: Watcher): Promise<Figure[]> =>
      latencyFigures(name, await latencies(watcher, challenges, sign), true)
  const figures = [
    ...(IS_LINUX
      ? await run(
          onScreen,
          /unattempted/,
          timed('on the screen', (_, is) => new RegExp(`[✓✗] ${is}`)),
        )
      : []),
    ...(await run(watch, /Watching/, timed('without a terminal', inPlain))),
  ]

  const theirs: number[] = []
  const done = /Found \d+ errors?\. Watching/
  for (const challenge of sample) {
    const tsc = [process.execPath, TSC, '--watch', '--noEmit', '--pretty', 'false', '-p', challenge.dir]
    const times = await withWatcher(tsc, done, (watcher) => latencies(watcher, [challenge, challenge], () => done))
    theirs.push(...times)
  }
  return [...figures, ...latencyFigures('tsc --watch on one folder', theirs, false)]
}
