import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { topLevelNames } from '../src/core/inspect/tokens.ts'
import { readAlternatives, readMistakes, readSolution } from '../src/suite/course/solutions.ts'
import { openSuite } from '../src/suite/open.ts'
import type { ChallengeEntry, SuiteChallenge } from '../src/suite/types.ts'
import { type Run, TYPEDRILL, timeNode, writeFiles } from './measure.ts'

export const CHALLENGES = 40
/** Of every ten answers, this many are right and this many fail a case. The rest do not compile. */
const MIX = { right: 7, wrong: 2 } as const

export interface MadeAnswer {
  challenge: SuiteChallenge
  text: string
  isRight: boolean
}

export interface MadeClass {
  dir: string
  students: number
  /** How many of its challenges are heavy ones. */
  heavy: number
  answerOf(student: number, column: number): MadeAnswer
}

/** Some of their answers build tuples of every length up to 900, which takes any compiler half a second or more. */
function isHeavy({ id, track }: ChallengeEntry): boolean {
  return track === 'arithmetic' || ['tuple-of', 'string-length-long', 'pad-start', 'string-length-huge'].includes(id)
}

/** Writes a class in which no two answers are alike, even to a formatter. Its challenges are spread over the course. */
export async function makeClass(dir: string, students: number, { withHeavy = false } = {}): Promise<MadeClass> {
  const suite = await openSuite()
  const chosen = suite.entries
    .filter((entry) => withHeavy || !isHeavy(entry))
    .filter(
      (_, at, { length }) => Math.floor(((at + 1) * CHALLENGES) / length) > Math.floor((at * CHALLENGES) / length),
    )
  const stock = chosen.map((entry) => ({
    challenge: suite.read(entry),
    right: [readSolution(entry), ...readAlternatives(entry)],
    wrong: readMistakes(entry),
  }))
  const answerOf = (student: number, column: number): MadeAnswer => {
    const { challenge, right, wrong } = stock[column] as (typeof stock)[number]
    const roll = (student * 7 + column * 3 + Math.floor(student / 10) * column) % 10
    const isWrong = roll >= MIX.right && roll < MIX.right + MIX.wrong
    const isBroken = roll >= MIX.right + MIX.wrong
    const texts = isWrong ? wrong : right
    const name = topLevelNames(challenge.starter)[0]?.name
    const own = `type Draft${student} = ${isBroken ? `${name}${student}` : `'${challenge.id} ${student}'`}\n`
    return { challenge, text: `${texts[student % texts.length]?.text}\n${own}`, isRight: roll < MIX.right }
  }
  writeFiles(dir, { 'assignment.yml': `title: Benchmark\nchallenges: [${chosen.map(({ id }) => id).join(', ')}]\n` })
  for (let student = 0; student < students; student++) {
    const files = chosen.map(({ id }, column) => [`${id}.ts`, answerOf(student, column).text])
    writeFiles(join(dir, 'submissions', `student-${student}`), Object.fromEntries(files))
  }
  return { dir, students, heavy: chosen.filter(isHeavy).length, answerOf }
}

/** Times `typedrill class`, and checks every mark that it gave. */
export async function timeClass({ dir, students, answerOf }: MadeClass): Promise<Run> {
  const flags = ['--assignment', join(dir, 'assignment.yml'), '--out', join(dir, 'out')]
  const run = await timeNode([TYPEDRILL, 'class', join(dir, 'submissions'), ...flags], { memory: true })
  if (run.code !== 0) throw new Error(`The class was not graded:\n${run.stdout}`)
  const rows = readFileSync(join(dir, 'out', 'grades.csv'), 'utf8')
    .trim()
    .split('\r\n')
    .slice(1)
  if (rows.length !== students) throw new Error(`grades.csv has ${rows.length} of ${students} students.`)
  for (const [student, row] of rows.entries()) {
    for (const [column, mark] of row.split(',').slice(4).entries()) {
      const { challenge, isRight } = answerOf(student, column)
      if (mark !== String(isRight ? challenge.points : 0)) {
        throw new Error(`student-${student} was given ${mark} for ${challenge.id}.`)
      }
    }
  }
  return run
}
