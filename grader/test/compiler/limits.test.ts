import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { processTree } from '../../bench/measure.ts'
import { residentMegabytes } from '../../src/compiler/usage.ts'
import { grade } from '../../src/index.ts'
import { Grader } from '../../src/runner/grader.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { BIN, start, until } from '../support/cli.ts'
import { challenge, folder, PICK, PICK_WITHOUT_MODIFIERS, RUNAWAY } from '../support/files.ts'

const solved = (id) => readSolution(challenge(id)).text

describe.each(['resident', 'tsc'])('on the %s engine', (engine) => {
  test.each([
    ['time', { timeout: 2, memory: 8000 }],
    ['memory', { timeout: 200, memory: 150 }],
  ])('a runaway answer hits the %s limit, and its neighbours are graded', async (limit, limits) => {
    const answers = folder({ 'partial.ts': solved('partial'), 'pick.ts': PICK + RUNAWAY, 'omit.ts': solved('omit') })
    const { challenges } = await grade({ ids: ['partial', 'pick', 'omit'], answers, engine, jobs: 1, ...limits })
    expect(challenges.map(({ status }) => status)).toEqual(['passed', 'over-limit', 'passed'])
    expect(challenges[1]).toMatchObject({
      limit,
      problems: [{ message: expect.stringMatching(`${limit} limit.* --${limit}`) }],
    })
  })
})

test.each([
  ['a huge file', `${PICK}//${'x'.repeat(300_000)}`],
  ['deep brackets', `${PICK}type A = ${'['.repeat(20_000)}${']'.repeat(20_000)}`],
  ['deep generics', `${PICK}type A = ${'Array<'.repeat(5000)}1${'>'.repeat(5000)}`],
  ['a deep chain', `${PICK}type A = ${'keyof '.repeat(20_000)}1`],
])('%s is past the size limit', async (_, text) => {
  const { challenges } = await grade({ ids: ['pick'], answers: folder({ 'pick.ts': text }) })
  expect(challenges[0]).toMatchObject({ status: 'over-limit', limit: 'size' })
})

test('one compiler gives each answer the verdict that a new one would', async () => {
  const texts = [
    PICK,
    PICK_WITHOUT_MODIFIERS,
    PICK_WITHOUT_MODIFIERS,
    'export type = ',
    PICK,
    PICK,
    `${PICK}type A = B`,
    `${PICK}type A = “a”`,
  ]
  const shared = new Grader({ jobs: 1 })
  for (const text of texts) {
    const fresh = new Grader({ engine: 'tsc' })
    const [ours, theirs] = await Promise.all(
      [shared, fresh].map((one) => one.grade(challenge('pick'), { file: 'a.ts', text })),
    )
    await fresh.close()
    expect(ours).toEqual(theirs)
  }
  await shared.close()
})

test('a check can be cancelled, and the next one works', async () => {
  const grader = new Grader({ jobs: 1, timeout: 200 })
  const check = grader.grade(
    challenge('pick'),
    { file: 'a.ts', text: PICK + RUNAWAY },
    { signal: AbortSignal.timeout(300) },
  )
  await expect(check).rejects.toMatchObject({ name: 'TimeoutError' })
  expect((await grader.grade(challenge('pick'), { file: 'a.ts', text: PICK })).status).toBe('passed')
  await grader.close()
})

// Only Linux lists a process's children in a file.
describe.runIf(process.platform === 'linux').each(['resident', 'tsc'])('processes of the %s engine', (engine) => {
  const startRunaway = () =>
    start(process.execPath, [
      BIN,
      'pick',
      '--answers',
      folder({ 'pick.ts': PICK + RUNAWAY }),
      '--engine',
      engine,
      '--timeout',
      '200',
      '--memory',
      '8000',
    ])

  const busyCompiler = async (run) => {
    for (const pid of processTree(run.child.pid).slice(1)) if ((await residentMegabytes(pid)) > 100) return pid
  }

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('none outlives %s', async (signal) => {
    const run = startRunaway()
    await until(() => busyCompiler(run))
    const compilers = processTree(run.child.pid).slice(1)
    run.child.kill(signal)
    expect(await run.done).toMatchObject({ signal, stdout: '' })
    for (const pid of compilers) await until(async () => (await residentMegabytes(pid)) === 0)
  })

  test('a right answer passes after the whole job was suspended for longer than the time limit', async () => {
    const slow = `${PICK}type Up<N, A extends 0[] = []> = A['length'] extends N ? A : Up<N, [...A, 0]>\ntype Long = Up<990>`
    const flags = ['--answers', folder({ 'pick.ts': slow }), '--engine', engine, '--timeout', '4']
    const run = start(process.execPath, [BIN, 'pick', ...flags])
    await until(() => busyCompiler(run))
    const job = processTree(run.child.pid)
    for (const pid of job) process.kill(pid, 'SIGSTOP')
    await setTimeout(4500)
    for (const pid of job.toReversed()) process.kill(pid, 'SIGCONT')
    expect(await run.done).toMatchObject({ code: 0 })
  })

  test('a compiler that keeps dying is tried three times, and then there is no score', async () => {
    const run = startRunaway()
    for (let kills = 0; kills < 3; kills++) {
      const pid = await until(() => busyCompiler(run))
      process.kill(pid, 'SIGKILL')
      await until(async () => (await residentMegabytes(pid)) === 0)
    }
    expect(await run.done).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^typedrill: The compiler failed 3 times.*\n$/),
    })
  })
})
