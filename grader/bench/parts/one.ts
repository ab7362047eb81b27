import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { answerProgram } from '../../src/core/grading/programs.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import { copyTree } from '../../src/disk/tree.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { openSuite } from '../../src/suite/open.ts'
import { selectEntry } from '../../src/suite/select.ts'
import { writeFirstRelease } from '../first-release.ts'
import {
  type Benchmark,
  type Figure,
  percentile,
  type RunOptions,
  TYPEDRILL,
  timeNode,
  timesAsLong,
  tscLoop,
  writeFiles,
  writeProgram,
} from '../measure.ts'

/** It counts one step at a time, leaves out the end, and never ends on a backwards range. */
const SLOW_RANGE = `type Up<N, T extends 0[] = []> = T['length'] extends N ? T : Up<N, [...T, 0]>
type Walk<T extends 0[], End, Seen = never> = T['length'] extends End ? Seen : Walk<[...T, 0], End, Seen | T['length']>
export type Range<From extends number, To extends number> = Walk<Up<From>, To>
`

interface Pairing extends RunOptions {
  name: string
  args: string[]
  /** What the output must hold. */
  shows: string
  /** The folder for `tsc`. */
  program: string
  runs: number
  target: number
}

/** In turns, so that a busy moment on the machine slows both alike. */
async function compare({ name, args, shows, program, runs, target, ...options }: Pairing): Promise<Figure[]> {
  const ours: number[] = []
  const theirs: number[] = []
  for (let run = 0; run < runs; run++) {
    const { ms, stdout } = await timeNode([TYPEDRILL, ...args], options)
    if (!stdout.includes(shows)) throw new Error(`There is no "${shows}" in:\n${stdout}`)
    ours.push(ms)
    theirs.push((await tscLoop([program])).ms)
  }
  const [ms, tsc] = [percentile(ours, 0.5), percentile(theirs, 0.5)]
  return [
    { name, value: `${ms.toFixed(0)} ms` },
    { name: '  one tsc run', value: `${tsc.toFixed(0)} ms` },
    timesAsLong('  ratio', ms / tsc, target),
  ]
}

async function wrongRange(name: string, root: string, scratch: string): Promise<Figure[]> {
  const suite = await openSuite(root)
  const program = writeProgram(join(scratch, 'tsc'), answerProgram(suite.read(selectEntry(suite, 'range')), SLOW_RANGE))
  const args = ['range', '--suite', root, '--answers', writeFiles(join(scratch, 'work'), { 'range.ts': SLOW_RANGE })]
  return compare({ name, args, shows: 'Mending this', program, runs: 7, target: 1.5 })
}

export const benchmark: Benchmark = async (scratch) => {
  const solved = join(scratch, 'solved')
  for (const name of ['challenges', 'solutions']) copyTree(join(packageRoot, name), join(solved, name))
  const suite = await openSuite(solved)
  for (const entry of suite.entries) writeFileSync(entry.templatePath, readSolution(entry).text)
  const pick = suite.read(selectEntry(suite, 'pick'))
  const program = writeProgram(join(scratch, 'pick'), answerProgram(pick, readSolution(pick).text))
  const cache = join(scratch, 'cache')
  await timeNode([TYPEDRILL, '--suite', solved], { cache })

  const ofSolved = (...args: string[]): Omit<Pairing, 'name' | 'target'> => ({
    args: [...args, '--suite', solved],
    shows: 'passed',
    program,
    runs: 21,
  })
  return [
    ...(await compare({ name: 'pick, cold', ...ofSolved('pick'), target: 1.3 })),
    ...(await compare({ name: 'the solved course, a second time', ...ofSolved(), cache, target: 2 })),
    ...(await compare({ name: 'list, on the same', ...ofSolved('list'), cache, target: 2 })),
    ...(await wrongRange('a wrong range that counts', packageRoot, join(scratch, 'now'))),
    ...(await wrongRange(
      'the same in the first release',
      writeFirstRelease(join(scratch, 'release')),
      join(scratch, 'then'),
    )),
  ]
}
