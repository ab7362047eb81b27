import { join } from 'node:path'
import { answerProgram } from '../../src/core/grading/programs.ts'
import { CHALLENGES, makeClass, timeClass } from '../class-fixture.ts'
import { type Benchmark, type Figure, seconds, tscLoop, writeProgram } from '../measure.ts'

const STUDENTS = 300
/** The whole loop would take most of an hour, so this many students' answers are timed, half before and half after. */
const SAMPLED_STUDENTS = 4

export const benchmark: Benchmark = async (scratch) => [
  ...(await compare(join(scratch, 'ordinary'), false)),
  ...(await compare(join(scratch, 'heavy'), true)),
]

async function compare(scratch: string, withHeavy: boolean): Promise<Figure[]> {
  const made = await makeClass(scratch, STUDENTS, { withHeavy })
  const sample = Array.from({ length: SAMPLED_STUDENTS * CHALLENGES }, (_, at) =>
    made.answerOf(Math.floor(at / CHALLENGES), at % CHALLENGES),
  )
  const folders = sample.map(({ challenge, text }, at) =>
    writeProgram(join(scratch, 'loop', String(at)), answerProgram(challenge, text)),
  )
  const before = await tscLoop(folders.slice(0, folders.length / 2))
  const run = await timeClass(made)
  const after = await tscLoop(folders.slice(folders.length / 2))
  const right = sample.filter(({ isRight }) => isRight).length
  // tsc knows nothing of the rules, so it may pass a few more.
  if (before.clean + after.clean < right) throw new Error(`tsc passed fewer than the ${right} right answers.`)

  const answers = STUDENTS * CHALLENGES
  const loop = ((before.ms + after.ms) / sample.length) * answers
  return [
    { name: `with ${made.heavy} heavy challenges of ${CHALLENGES}`, value: '' },
    { name: `tsc loop over a sample of ${sample.length} answers`, value: seconds(before.ms + after.ms) },
    { name: `  scaled up to ${answers} answers`, value: seconds(loop) },
    { name: `typedrill class, ${STUDENTS} students × ${CHALLENGES}, all different`, value: seconds(run.ms) },
    { name: '  speed-up', value: `${(loop / run.ms).toFixed(1)}×`, target: '≥ 20×', isMet: loop / run.ms >= 20 },
    { name: '  peak memory, with compilers', value: `${run.megabytes.toFixed(0)} MB` },
  ]
}
