import { join } from 'node:path'
import { answerProgram } from '../../src/core/grading/programs.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { openSuite } from '../../src/suite/open.ts'
import { writeFirstRelease } from '../first-release.ts'
import {
  type Benchmark,
  type Figure,
  percentile,
  type Run,
  seconds,
  TYPEDRILL,
  timeNode,
  timesFaster,
  tscLoop,
  writeProgram,
} from '../measure.ts'

const RUNS = 5

async function gradeSolutions(suite: string, memory = false): Promise<Run> {
  const run = await timeNode([TYPEDRILL, 'grade', '--suite', suite, '--solutions', '--min-score', '100'], { memory })
  if (run.code !== 0) throw new Error(`The solutions did not all pass:\n${run.stdout}`)
  return run
}

async function compare(name: string, root: string, scratch: string, target: number): Promise<Figure[]> {
  const suite = await openSuite(root)
  const folders = suite.entries
    .map(suite.read)
    .map((one) => writeProgram(join(scratch, one.id), answerProgram(one, readSolution(one).text)))
  // In turns, so that a busy moment on the machine slows both alike.
  const ours: number[] = []
  let loop = 0
  for (let run = 0; run < RUNS; run++) {
    const part = folders.filter((_, at) => at % RUNS === run)
    const { ms, clean } = await tscLoop(part)
    if (clean !== part.length) throw new Error(`tsc passed only ${clean} of ${part.length} solutions.`)
    loop += ms
    ours.push((await gradeSolutions(root)).ms)
  }
  const { megabytes } = await gradeSolutions(root, true)
  return [
    { name: `tsc loop over the ${folders.length} solutions of ${name}`, value: seconds(loop) },
    { name: 'typedrill on the same', value: seconds(percentile(ours, 0.5)) },
    timesFaster('  speed-up', loop / percentile(ours, 0.5), target),
    { name: '  peak memory, with compilers', value: `${megabytes.toFixed(0)} MB` },
  ]
}

export const benchmark: Benchmark = async (scratch) => [
  ...(await compare('the course', packageRoot, join(scratch, 'now'), 25)),
  ...(await compare('the first release', writeFirstRelease(join(scratch, 'release')), join(scratch, 'then'), 17)),
]
