import { afterAll, describe, expect, test } from 'vitest'
import { Judge } from '../../src/core/judge.ts'
import { Grader } from '../../src/runner/grader.ts'
import { challenge } from '../support/files.ts'
import { challengeWith, failing } from '../support/grading.ts'

const grader = new Grader({ jobs: 1 })
afterAll(() => grader.close())

const answerOf = (text) => ({ file: 'a.ts', text })
const POP = answerOf(
  'export type Pop<T extends readonly unknown[]> = T extends [...infer Front, unknown] ? Front : [] & {}',
)

/** The real compiler, with `onTrial` called in each program that explaining opens for its variants. */
const hooked = (onTrial) => ({
  run: (spec, use, options) =>
    grader.compiler.run(
      spec,
      (program) => {
        if ('trial-00.ts' in spec.files) onTrial(options)
        return use(program)
      },
      options,
    ),
})

test('a fault in explaining leaves the verdict and its points, with a warning', async () => {
  const broken = hooked(() => {
    throw new RangeError('Maximum call stack size exceeded')
  })
  const judge = new Judge(broken, { partialCredit: true })
  const verdict = await judge.check(challenge('pop'), POP)
  expect(verdict.points).toBeGreaterThan(0)
  expect(await judge.grade(challenge('pop'), POP)).toEqual({
    ...verdict,
    warnings: ['The verdict stands, but explaining it was cut short. Maximum call stack size exceeded'],
  })
})

test('the verdict is heard before any explaining, and cancelling that is not a fault', async () => {
  const controller = new AbortController()
  const events = []
  const judge = new Judge(hooked(() => events.push('trial')))
  const onVerdict = ({ status }) => {
    events.push(status)
    controller.abort(new Error('enough'))
  }
  await expect(judge.grade(challenge('pop'), POP, { signal: controller.signal, onVerdict })).rejects.toThrow('enough')
  expect(events).toEqual(['failed'])
})

test('the programs of one explanation share a clock', async () => {
  const clocks = []
  await new Judge(hooked(({ clock }) => clocks.push(clock))).grade(challenge('pop'), POP)
  expect(clocks.length).toBeGreaterThan(2)
  expect([...new Set(clocks)]).toEqual([{ seconds: expect.any(Number) }])
})

describe('without hints', () => {
  const on = (...pairs) => challengeWith(pairs.map((pair, at) => `c${at}: Expect<Equal<${pair}>>`).join('\n'))
  const pointers = async (hints, one, text) => {
    const judge = new Judge(grader.compiler, { hints })
    const [result, trace] = [await judge.grade(one, answerOf(text)), await judge.trace(one, answerOf(text))]
    expect(result.status).toBe('failed')
    const notes = [...failing(result).map(({ message }) => message), ...trace.notes, JSON.stringify(trace.steps)]
    return { notes: notes.join('\n'), wrong: trace.wrong, causes: result.causes }
  }

  test.each([
    [/Every failing case/, on('Answer<1>, 1', 'Answer<2>, 2', 'Answer<3>, 3'), 'T extends 0 ? T : never'],
    [/flattens/, on('Answer<{ a: 1 }>, { a: 1; b: 2 }'), 'T & { b: 2 }'],
    [/`never` has none/, on('Answer<never>, 1'), 'T extends never ? 1 : 2'],
    [/No progress|tail recursion/, on('Answer<1>, 1'), 'T extends 1 ? Answer<T> : 0'],
  ])('nothing says %s, and no step is marked', async (note, one, body) => {
    const text = `export type Answer<T> = ${body}`
    expect(await pointers(true, one, text)).toMatchObject({ notes: expect.stringMatching(note), wrong: {} })
    expect(await pointers(false, one, text)).toEqual({ notes: expect.not.stringMatching(note) })
  })
})
