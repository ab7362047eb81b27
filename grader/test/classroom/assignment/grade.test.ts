import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { typedrill } from '../../support/cli.ts'
import { folder, PICK, PICK_WITHOUT_MODIFIERS, suiteOf, writeFiles } from '../../support/files.ts'
import { EXCLUDE, PICK_TEMPLATE, WEEK_1 } from '../../support/handout.ts'

function classroom(files) {
  const cwd = writeFiles(suiteOf('pick', 'exclude', 'omit'), { 'week-1.yaml': WEEK_1, ...files })
  const grade = (args, env) =>
    typedrill(['grade', '--assignment', 'week-1.yaml', '--suite', '.', ...args], { cwd, env })
  const json = async (...args) => {
    const { code, stdout } = await grade(['--format', 'json', ...args])
    return { code, ...JSON.parse(stdout) }
  }
  return { cwd, grade, json }
}

test("grades by the assignment's challenges, points, partial credit, seed and secrecy", async () => {
  const { json } = classroom({ [PICK_TEMPLATE]: PICK_WITHOUT_MODIFIERS })
  const { code, seed, challenges } = await json()
  expect({ code, seed }).toEqual({ code: 1, seed: 8675309 })
  expect(challenges.map(({ id, maxPoints }) => [id, maxPoints])).toEqual([
    ['pick', 4],
    ['exclude', 1],
  ])
  expect(challenges[0].points).toBeGreaterThan(0)
  const hidden = challenges[0].cases.filter(({ hidden, passed }) => hidden && !passed)
  expect(Object.keys(hidden[0])).toEqual(['name', 'hidden', 'passed'])
})

test('lets flags win over the file', async () => {
  const { json } = classroom({ [PICK_TEMPLATE]: PICK_WITHOUT_MODIFIERS })
  expect(await json('--no-partial-credit', '--seed', '2')).toMatchObject({
    seed: 2,
    score: { points: 0, maxPoints: 5 },
  })
})

test('fails on an unattempted challenge only when it is asked for by name', async () => {
  const { json } = classroom({})
  expect(await json()).toMatchObject({ code: 0, score: { total: 2 } })
  expect(await json('utility-types')).toMatchObject({ code: 1, score: { total: 2 } })
})

test('refuses an id from outside the assignment', async () => {
  const { code, stderr } = await classroom({}).grade(['omit'])
  expect([code, stderr]).toEqual([2, expect.stringContaining('"omit" is not part of the assignment "Week <1>"')])
})

test('matches uploads by name or by export', async () => {
  const answers = folder({ 'pick (1).ts.txt': PICK, 'template.ts': EXCLUDE })
  const { score, challenges } = await classroom({}).json('--answers', answers)
  expect(score).toMatchObject({ points: 5, maxPoints: 5 })
  expect(challenges[1].cases.at(-1).name).toContain('seed 8675309')
})

test('annotates paths from the root of the checkout, and adds to the step summary', async () => {
  const { cwd, grade } = classroom({
    'work/pick.ts': `// Mine.\n${PICK_WITHOUT_MODIFIERS}`,
    'summary.md': 'Earlier.\n',
  })
  const env = { GITHUB_WORKSPACE: cwd, GITHUB_STEP_SUMMARY: join(cwd, 'summary.md') }
  const { code, stdout } = await grade(['--answers', 'work', '--format', 'github'], env)
  expect([code, stdout]).toEqual([1, expect.stringContaining('\n::error file=work/pick.ts,line=2,')])
  expect(readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8')).toMatch(/^Earlier\.\n## Week \\<1\\>\n.*### pick/s)
})

test('takes the best of different attempts only when the assignment says so', async () => {
  const answers = folder({ 'pick.ts': PICK_WITHOUT_MODIFIERS, 'old/pick.ts': PICK })
  expect((await classroom({}).json('--answers', answers)).challenges[0].status).toBe('error')
  const { challenges } = await classroom({ 'week-1.yaml': `${WEEK_1}attempts: best\n` }).json('--answers', answers)
  expect(challenges).toMatchObject([{ status: 'passed', file: 'old/pick.ts' }, { status: 'unattempted' }])
})
