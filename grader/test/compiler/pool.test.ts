import { readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { thisMachine } from '../../src/compiler/machine.ts'
import { CompilerPool } from '../../src/compiler/pool.ts'
import { CompilerProcess } from '../../src/compiler/process.ts'
import { Slots } from '../../src/compiler/slots.ts'
import { connect } from '../../src/compiler/transport.ts'
import { answerProgram } from '../../src/core/grading/programs.ts'
import { CompilerFault } from '../../src/core/model/program.ts'
import { until } from '../support/cli.ts'
import { challenge, HUNGRY, PICK, RUNAWAY } from '../support/files.ts'

const programOf = (text) => answerProgram(challenge('pick'), text)

/** A pool on the real compiler. `pid` is that of the compiler that was last measured. */
function poolOn({ timeoutSeconds = 200, memoryMb = 1024, jobs = 1, hasCpuTime = true, ...machine } = {}) {
  const real = thisMachine()
  const seen = { pid: 0 }
  const read = (pid) => {
    seen.pid = pid
    return real.meter.read(pid)
  }
  const meter = { ...real.meter, hasCpuTime, read }
  const pool = new CompilerPool({ timeoutSeconds, memoryMb }, jobs, { ...real, ...machine, meter })
  onTestFinished(() => pool.close())
  return { pool, seen }
}

describe.runIf(process.platform === 'linux')('a compiler that is paused', () => {
  /** Checks a right answer, with the compiler paused in the first `times` tries. */
  function pausedCheck({ pool, seen }, times, pauseMs) {
    let tries = 0
    return pool.run(programOf(PICK), async (program) => {
      if (++tries <= times) {
        // The next reading names this try's compiler.
        seen.pid = 0
        process.kill(await until(() => seen.pid), 'SIGSTOP')
        await until(() => readFileSync(`/proc/${seen.pid}/stat`, 'utf8').includes(') T '))
      }
      if (pauseMs) setTimeout(pauseMs).then(() => process.kill(seen.pid, 'SIGCONT'))
      return { errors: await program.diagnostics(), tries }
    })
  }

  test('for longer than the time limit still gives its verdict', async () => {
    expect(await pausedCheck(poolOn({ timeoutSeconds: 1 }), 1, 1500)).toEqual({ errors: [], tries: 1 })
  })

  test('for good is replaced', async () => {
    expect(await pausedCheck(poolOn({ hungSeconds: 2 }), 1)).toEqual({ errors: [], tries: 2 })
  })

  test("every time is the grader's fault, and not a verdict", async () => {
    await expect(pausedCheck(poolOn({ hungSeconds: 1, timeoutSeconds: 1 }), 3)).rejects.toMatchObject({
      name: 'TypedrillError',
      message: expect.stringContaining('it hung'),
    })
  })

  test('where CPU time is not known has its answer checked again', async () => {
    expect(await pausedCheck(poolOn({ timeoutSeconds: 2, hasCpuTime: false }), 1)).toEqual({ errors: [], tries: 2 })
  })
})

test.each([
  ['time', { timeoutSeconds: 0.3, hasCpuTime: false }, '0.3 s, which --timeout raises'],
  ['memory', { memoryMb: 250, spareMb: 400 }, '250 MB, which --memory raises'],
])('an answer is past the %s limit only once it has been checked alone', async (limit, settings, words) => {
  const { pool } = poolOn({ ...settings, jobs: 2 })
  const events = []
  const runaway = pool.run(programOf(PICK + (limit === 'time' ? RUNAWAY : HUNGRY)), async (program) => {
    events.push('runaway')
    return program.diagnostics()
  })
  const neighbour = pool.run(programOf(PICK), async () => {
    await setTimeout(2500)
    events.push('neighbour done')
  })
  await expect(runaway).rejects.toMatchObject({ limit, message: expect.stringContaining(words) })
  await neighbour
  expect(events).toEqual(['runaway', 'neighbour done', 'runaway'])
})

test('jobs follow the cores, as far as there is memory for them', () => {
  const jobsOn = (cores, spareMb, jobs) =>
    new CompilerPool({ timeoutSeconds: 10, memoryMb: 1024 }, jobs, { ...thisMachine(), cores, spareMb }).jobs
  expect([jobsOn(8, 16_000), jobsOn(64, 512), jobsOn(2, 100), jobsOn(2, 16_000, 6)]).toEqual([8, 2, 1, 6])
})

test('a request that fails in a batch is a fault of the compiler', async () => {
  const compiler = new CompilerProcess(['--api'], '/', { timeoutSeconds: 10, memoryMb: 1024, machine: thisMachine() })
  onTestFinished(() => compiler.stop(new Error('The test is over.')))
  const batch = (...requests) => connected.request('batchRequests', JSON.stringify({ requests }))
  const connected = connect(compiler)
  expect((await batch({ method: 'initialize' })).value).toContain('responses')
  await expect(batch({ method: 'initialize' }, { method: 'noSuchMethod' })).rejects.toBeInstanceOf(CompilerFault)
})

test('slots are never overfilled, and work starts in the order that it came', () =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.array(fc.integer({ min: 1, max: 3 })), async (scheduler, counts) => {
      const slots = new Slots(3)
      const started = []
      let held = 0
      const work = counts.map((count, at) =>
        slots.hold(count, async () => {
          started.push(at)
          held += count
          expect(held).toBeLessThanOrEqual(3)
          await scheduler.schedule(Promise.resolve())
          held -= count
        }),
      )
      await scheduler.waitFor(Promise.all(work))
      expect(started).toEqual([...counts.keys()])
    }),
    { seed: 1, numRuns: 50 },
  ))
