import { join } from 'node:path'
import { helperTypes } from '../../src/compiler/executable.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import type { Report } from '../../src/index.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { openSuite } from '../../src/suite/open.ts'
import type { SuiteChallenge } from '../../src/suite/types.ts'
import {
  type Benchmark,
  percentile,
  seconds,
  TYPEDRILL,
  timeNode,
  timesFaster,
  tscLoop,
  writeFiles,
} from '../measure.ts'

const QUESTIONS = 190
const RUNS = 5

/** One of our own solved challenges, in the collection's form: a global script, unless it imports a helper. */
function asQuestion(challenge: SuiteChallenge): Record<string, string> {
  const [solution, cases = ''] = [readSolution(challenge).text, challenge.caseFiles[0]?.text]
  if (/^import /m.test(solution)) return { 'template.ts': solution, 'test-cases.ts': cases }
  return {
    'template.ts': solution.replace(/^export /gm, ''),
    'test-cases.ts': `${cases.replace(/^import .*'\.\/template'\n/gm, '')}\nexport {}\n`,
  }
}

export const benchmark: Benchmark = async (scratch) => {
  const course = await openSuite()
  const folders = Array.from({ length: QUESTIONS }, (_, at) => {
    const challenge = course.entries.map(course.read)[at % course.entries.length] as SuiteChallenge
    const name = `${String(at + 1).padStart(5, '0')}-${challenge.difficulty}-${challenge.id}`
    return writeFiles(join(scratch, 'questions', name), asQuestion(challenge))
  })
  // With typedrill's allowance for `console`, so that the two can be held to the same verdicts.
  const files = ['template.ts', 'test-cases.ts', join(packageRoot, 'challenges', 'console.d.ts')]
  const config = { ...(await openSuite(scratch)).setup.config, files }
  writeFiles(scratch, { 'node_modules/@type-challenges/utils/index.d.ts': helperTypes() })
  for (const folder of folders) writeFiles(folder, { 'tsconfig.json': JSON.stringify(config) })

  const loop = await tscLoop(folders)
  const times: number[] = []
  for (let run = 0; run < RUNS; run++) {
    const { ms, stdout } = await timeNode([TYPEDRILL, 'grade', '--suite', scratch, '--format', 'json'])
    const { score }: Report = JSON.parse(stdout)
    if (score.passed !== loop.clean) throw new Error(`typedrill passed ${score.passed}, and tsc ${loop.clean}.`)
    times.push(ms)
  }
  const ratio = loop.ms / percentile(times, 0.5)
  return [
    { name: `tsc loop over ${QUESTIONS} questions (${loop.clean} pass)`, value: seconds(loop.ms) },
    { name: 'typedrill on the same', value: seconds(percentile(times, 0.5)) },
    timesFaster('  speed-up', ratio, 10),
  ]
}
