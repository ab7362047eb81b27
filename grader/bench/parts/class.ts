import { join } from 'node:path'
import { answerProgram } from '../../src/core/grading/programs.ts'
import { CHALLENGES, makeClass, timeClass } from '../class-fixture.ts'
import {
  type Benchmark,
  type Figure,
  type Run,
  seconds,
  timesAsLong,
  timesFaster,
  tscLoop,
  writeProgram,
} from '../measure.ts'

const STUDENTS = 300
/** The whole loop would take half an hour, so this many students' answers are timed, before and after. */
const SAMPLED_STUDENTS = 6

export const benchmark: Benchmark = async (scratch) => {
  const made = await makeClass(scratch, STUDENTS)
  const sample = Array.from({ length: SAMPLED_STUDENTS * CHALLENGES }, (_, at) =>
    made.answerOf(Math.floor(at / CHALLENGES), at % CHALLENGES),
  )
  const folders = sample.map(({ challenge, text }, at) =>
    writeProgram(join(scratch, 'loop', String(at)), answerProgram(challenge, text)),
  )
  const cache = join(scratch, 'cache')
  const before = await tscLoop(folders.slice(0, folders.length / 2))
  const plain = await timeClass(made, ['--no-causes'])
  const explained = await timeClass(made, [], { cache })
  const again = await timeClass(made, [], { cache })
  const after = await tscLoop(folders.slice(folders.length / 2))
  const right = sample.filter(({ isRight }) => isRight).length
  // tsc knows nothing of the rules, so it may pass a few more.
  if (before.clean + after.clean < right) throw new Error(`tsc passed fewer than the ${right} right answers.`)

  const loop = ((before.ms + after.ms) / SAMPLED_STUDENTS) * STUDENTS
  const figures = (name: string, run: Run, target: number): Figure[] => [
    { name, value: seconds(run.ms) },
    timesFaster('  speed-up', loop / run.ms, target),
    { name: '  peak memory, with compilers', value: `${run.megabytes.toFixed(0)} MB` },
  ]
  return [
    { name: `tsc loop, scaled up from ${sample.length} answers`, value: seconds(loop) },
    ...figures(`${STUDENTS} students × ${CHALLENGES}, with --no-causes`, plain, 35),
    ...figures('the same with causes', explained, 20),
    { name: 'the same a second time', value: seconds(again.ms) },
    timesAsLong('  share of the first', again.ms / explained.ms, 0.1),
  ]
}
