import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { tokensOf } from '../../src/core/inspect/tokens.ts'
import { Grader } from '../../src/runner/grader.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { openSuite } from '../../src/suite/open.ts'
import { selectEntry } from '../../src/suite/select.ts'
import type { SuiteChallenge } from '../../src/suite/types.ts'
import { type Benchmark, type Figure, percentile, writeFiles } from '../measure.ts'

const COUNT = "export type Count<N, A extends 0[] = []> = A['length'] extends N ? A['length'] : Count<N, [...A, 0]>"
const TRACES = 9
/** One challenge in this many is taken. */
const EVERY = 3

type Attempt = [challenge: SuiteChallenge, text: string]

/** Two mistakes in one answer, where their changes to the solution do not touch. It needs git. */
function pairsOf(challenge: SuiteChallenge, scratch: string): Attempt[] {
  const byToken = (text: string): string =>
    tokensOf(text)
      .map(({ gap, text }) => `${JSON.stringify({ none: '', space: ' ', line: '\n' }[gap] + text)}\n`)
      .join('')
  const texts = challenge.mistakes.map(({ text }) => byToken(text))
  const base = byToken(readSolution(challenge).text)
  return texts.flatMap((first, at) =>
    texts.slice(at + 1, at + 2).flatMap((second): Attempt[] => {
      writeFiles(scratch, { first, base, second })
      const paths = ['first', 'base', 'second'].map((name) => join(scratch, name))
      const { status, stdout } = spawnSync('git', ['merge-file', '-p', ...paths], { encoding: 'utf8' })
      return status === 0 ? [[challenge, JSON.parse(`[${stdout.trim().split('\n')}]`).join('')]] : []
    }),
  )
}

async function coverage(grader: Grader, name: string, attempts: readonly Attempt[]): Promise<Figure[]> {
  const times: number[] = []
  let mended = 0
  for (const [challenge, text] of attempts) {
    let started = 0
    const onVerdict = (): void => {
      started = performance.now()
    }
    const { status, causes = [] } = await grader.grade(
      { ...challenge, mistakes: [] },
      { file: 'a.ts', text },
      { onVerdict },
    )
    if (status !== 'failed') continue
    times.push(performance.now() - started)
    if (causes.some(({ mends }) => mends > 0)) mended++
  }
  return [
    { name: `${name}: a cause mends a case`, value: `${mended} of ${times.length}` },
    { name: '  from verdict to causes, median', value: `${percentile(times, 0.5).toFixed(0)} ms` },
    { name: '  95th percentile', value: `${percentile(times, 0.95).toFixed(0)} ms` },
  ]
}

async function traceTime(grader: Grader, challenge: SuiteChallenge): Promise<Figure> {
  const times: number[] = []
  for (let run = 0; run < TRACES; run++) {
    const text = `${readSolution(challenge).text}\n${COUNT}\ntype Run = ${run}`
    const started = performance.now()
    await grader.trace(challenge, { file: 'a.ts', text }, { type: 'Count<100>' })
    times.push(performance.now() - started)
  }
  return { name: `a trace of 100 steps, median of ${TRACES}`, value: `${percentile(times, 0.5).toFixed(0)} ms` }
}

export const benchmark: Benchmark = async (scratch) => {
  const suite = await openSuite()
  const challenges = suite.entries.filter((_, at) => at % EVERY === 0).map((entry) => suite.read(entry))
  const mistakes = challenges.flatMap((one) => one.mistakes.map(({ text }): Attempt => [one, text]))
  const grader = new Grader({ jobs: 1 })
  try {
    return [
      await traceTime(grader, suite.read(selectEntry(suite, 'pick'))),
      ...(await coverage(grader, 'known mistakes', mistakes)),
      ...(await coverage(
        grader,
        'pairs of them',
        challenges.flatMap((one) => pairsOf(one, scratch)),
      )),
    ]
  } finally {
    await grader.close()
  }
}
