import { writeFileSync } from 'node:fs'
import { onTestFinished } from 'vitest'
import { eventsOf } from '../../src/core/learning/history.ts'
import { readHistory } from '../../src/disk/history-file.ts'
import { Session } from '../../src/practice/session.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { openSuite } from '../../src/suite/open.ts'
import { until } from '../support/cli.ts'
import { challenge, inSuite } from '../support/files.ts'

export const templateOf = (dir: string, id: string) => inSuite(dir, challenge(id).templatePath)
export const solutionOf = (id: string) => readSolution(challenge(id)).text
export const save = (dir: string, id: string, text = solutionOf(id)) => writeFileSync(templateOf(dir, id), text)

export const recorded = (dir: string, kind) => eventsOf(readHistory(dir), kind)

/** The environment of a learner's machine, even when the tests run in CI. */
export const AT_HOME = { CI: '', GITLAB_CI: '', TF_BUILD: '', JENKINS_URL: '', TEAMCITY_VERSION: '' }

/** Limits that a runaway answer takes long to reach, so that a test would notice having to wait for it. */
export const PATIENT = { timeout: 600, memory: 100_000 }

/** Runs for minutes in little memory: each line matches ten thousand strings against as many patterns. */
export const ENDLESS = `
type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type Patterns = \`\${D}\${D}\${D}\${D}-\${string}\`
${Array.from({ length: 2000 }, (_, at) => `type Slow${at} = [\`\${D}\${D}\${D}\${D}-x\` | '9999-${at}'] extends [Patterns] ? 1 : 0`).join('\n')}
`

export async function sessionIn(dir: string, options = {}) {
  const suite = await openSuite(dir)
  const session = new Session(suite, { reopen: () => openSuite(dir), ...options })
  onTestFinished(() => session.close())
  // A challenge whose folder goes and comes back is a new entry.
  const entry = (id: string) => [...session.suite.entries, ...suite.entries].find((one) => one.id === id)
  const standing = (id: string) => session.standing(entry(id))
  const verdicts: string[] = []
  const seen = new WeakSet()
  session.on('change', (one) => {
    const { result } = session.standing(one)
    if (result && !seen.has(result)) verdicts.push(`${one.id} ${result.status}`)
    if (result) seen.add(result)
  })
  await session.ready
  return {
    session,
    entry,
    standing,
    verdicts,
    reaches: (id: string, status: string) => until(() => standing(id).result?.status === status),
    settled: () => until(() => session.progress.checking === 0 && !session.isSeeking),
  }
}
