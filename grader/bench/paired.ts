// The parts that time this checkout beside another one, which `TYPEDRILL_BASE` names. It must be installed and built.
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { type Benchmark, type Figure, percentile, seconds, TYPEDRILL, timeNode, timesFaster } from './measure.ts'

export interface Pairing {
  name: string
  /** Both checkouts get these, and are given the other one's course. */
  args: string[]
  runs: number
  /** How many times as fast this one should be. */
  target: number
  /** Where a class's results are. Any other report is printed. */
  classJson?: string
}

export function pairedPart(run: (base: string, scratch: string) => Promise<Figure[]>): Benchmark {
  const base = process.env.TYPEDRILL_BASE
  return async (scratch) =>
    base ? run(resolve(base), scratch) : [{ name: 'needs another checkout in TYPEDRILL_BASE', value: 'not run' }]
}

export function scriptIn(checkout: string): string {
  return join(checkout, 'grader', 'bin', 'typedrill.js')
}

/** Runs the two in turns, each with an empty cache, and compares their medians and their reports. */
export async function compareWith(base: string, { name, args, runs, target, classJson }: Pairing): Promise<Figure[]> {
  const sides = [scriptIn(base), TYPEDRILL].map((script) => ({
    script,
    times: [] as number[],
    megabytes: 0,
  }))
  const reports = new Set<string>()
  for (let run = 0; run < runs; run++) {
    for (const side of run % 2 === 0 ? sides : sides.toReversed()) {
      const { ms, code, stdout, megabytes } = await timeNode([side.script, ...args, '--suite', base], { memory: true })
      if (code !== 0) throw new Error(`${side.script} exited with ${code}:\n${stdout}`)
      side.times.push(ms)
      side.megabytes = Math.max(side.megabytes, megabytes)
      // A later release may add to `class.json`, so only the students' results are compared.
      reports.add(classJson ? JSON.stringify(JSON.parse(readFileSync(classJson, 'utf8')).students) : stdout)
    }
  }
  const [theirs = 0, ours = 0] = sides.map(({ times }) => percentile(times, 0.5))
  return [
    { name, value: seconds(ours) },
    { name: '  the other checkout', value: seconds(theirs) },
    timesFaster('  speed-up', theirs / ours, target),
    {
      name: "  peak memory: the other's, then ours",
      value: `${sides.map((one) => one.megabytes.toFixed(0)).join(', ')} MB`,
    },
    { name: '  reports', value: reports.size === 1 ? 'the same' : 'DIFFERENT' },
  ]
}

/** `dir` has `assignment.yml` and `submissions`. */
export function classPairing(dir: string, out: string): Pick<Pairing, 'args' | 'classJson'> {
  return {
    args: ['class', join(dir, 'submissions'), '--assignment', join(dir, 'assignment.yml'), '--out', out],
    classJson: join(out, 'class.json'),
  }
}
