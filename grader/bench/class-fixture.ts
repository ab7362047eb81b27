import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readAlternatives, readMistakes, readSolution } from '../src/suite/course/solutions.ts'
import { openSuite } from '../src/suite/open.ts'
import type { SuiteChallenge } from '../src/suite/types.ts'
import { type Run, type RunOptions, TYPEDRILL, timeNode, writeFiles } from './measure.ts'
import { respell } from './respell.ts'

export const CHALLENGES = 40
/** The first ten, up to the length of a string literal. */
const TRACKS = 10
/** Of every ten answers, this many are right and this many fail a case. The rest do not compile. */
export interface Mix {
  right: number
  wrong: number
}

const USUAL: Mix = { right: 7, wrong: 2 }

export interface MadeAnswer {
  challenge: SuiteChallenge
  text: string
  isRight: boolean
}

export interface MadeClass {
  dir: string
  students: number
  answerOf(student: number, column: number): MadeAnswer
}

/** Writes a class in which no two answers are alike, even to a formatter. Its challenges are drawn at even steps. */
export async function makeClass(dir: string, students: number, mix = USUAL, root?: string): Promise<MadeClass> {
  const suite = await openSuite(root)
  const chosen = suite.entries
    .filter(({ track }) => suite.tracks.slice(0, TRACKS).some(({ id }) => id === track))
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
    const isWrong = roll >= mix.right && roll < mix.right + mix.wrong
    const isBroken = roll >= mix.right + mix.wrong
    const texts = isWrong ? wrong : right
    const text = respell(texts[student % texts.length]?.text ?? '', student)
    return { challenge, text: isBroken ? `${text}type Draft = Missing\n` : text, isRight: roll < mix.right }
  }
  writeFiles(dir, { 'assignment.yml': `title: Benchmark\nchallenges: [${chosen.map(({ id }) => id).join(', ')}]\n` })
  for (let student = 0; student < students; student++) {
    const files = chosen.map(({ id }, column) => [`${id}.ts`, answerOf(student, column).text])
    writeFiles(join(dir, 'submissions', `student-${student}`), Object.fromEntries(files))
  }
  return { dir, students, answerOf }
}

/** Times `typedrill class`, and checks every mark that it gave. */
export async function timeClass(
  { dir, students, answerOf }: MadeClass,
  more: readonly string[],
  options: RunOptions = {},
): Promise<Run> {
  const flags = ['--assignment', join(dir, 'assignment.yml'), '--out', join(dir, 'out'), ...more]
  const run = await timeNode([TYPEDRILL, 'class', join(dir, 'submissions'), ...flags], { memory: true, ...options })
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
