import { join } from 'node:path'
import { answerProgram } from '../../src/core/grading/programs.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { openSuite } from '../../src/suite/open.ts'
import {
  type Benchmark,
  percentile,
  type Run,
  seconds,
  TYPEDRILL,
  timeNode,
  tscLoop,
  writeProgram,
} from '../measure.ts'

const WHOLE_RUNS = 5
const COLD_RUNS = 21

async function gradeSolutions(ids: readonly string[], memory = false): Promise<Run> {
  const run = await timeNode([TYPEDRILL, 'grade', ...ids, '--solutions', '--min-score', '100'], { memory })
  if (run.code !== 0) throw new Error(`The solutions did not all pass:\n${run.stdout}`)
  return run
}

export const benchmark: Benchmark = async (scratch) => {
  const suite = await openSuite()
  const folders = suite.entries
    .map(suite.read)
    .map((challenge) =>
      writeProgram(join(scratch, challenge.id), answerProgram(challenge, readSolution(challenge).text)),
    )
  const loop = await tscLoop(folders)
  if (loop.clean !== folders.length) throw new Error(`tsc passed only ${loop.clean} of ${folders.length} solutions.`)

  const wholes: number[] = []
  for (let run = 0; run < WHOLE_RUNS; run++) wholes.push((await gradeSolutions([])).ms)
  const whole = percentile(wholes, 0.5)
  const { megabytes } = await gradeSolutions([], true)

  // Alternated, so that a busy moment on the machine slows both alike.
  const ours: number[] = []
  const theirs: number[] = []
  for (let run = 0; run < COLD_RUNS; run++) {
    ours.push((await gradeSolutions(['pick'])).ms)
    theirs.push((await tscLoop([join(scratch, 'pick')])).ms)
  }
  const [cold, oneTsc] = [percentile(ours, 0.5), percentile(theirs, 0.5)]

  return [
    { name: `tsc loop over ${folders.length} solutions`, value: seconds(loop.ms) },
    { name: 'typedrill on the same', value: seconds(whole) },
    { name: '  speed-up', value: `${(loop.ms / whole).toFixed(1)}×`, target: '≥ 10×', isMet: loop.ms / whole >= 10 },
    {
      name: '  peak memory, with compilers',
      value: `${megabytes.toFixed(0)} MB`,
      target: '< 500 MB',
      isMet: megabytes < 500,
    },
    { name: 'one tsc run on pick', value: `${oneTsc.toFixed(0)} ms` },
    { name: 'typedrill on pick, cold', value: `${cold.toFixed(0)} ms` },
    { name: '  ratio', value: `${(cold / oneTsc).toFixed(2)}×`, target: '≤ 2×', isMet: cold / oneTsc <= 2 },
  ]
}
