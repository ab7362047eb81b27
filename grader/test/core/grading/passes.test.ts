import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { respell } from '../../../bench/respell.ts'
import { Judge } from '../../../src/core/judge.ts'
import { Grader } from '../../../src/runner/grader.ts'
import { readSolution } from '../../../src/suite/course/solutions.ts'
import { challenge } from '../../support/files.ts'
import { challengeWith } from '../../support/grading.ts'

const grader = new Grader({ jobs: 1 })
afterAll(() => grader.close())

/** Checks answers on the real compiler, and tells whether the cases were checked for each. */
function checker() {
  let hasCheckedCases = false
  const watch = (program) => {
    const diagnostics = program.diagnostics.bind(program)
    program.diagnostics = (files) => {
      hasCheckedCases ||= files.includes('test-cases.ts')
      return diagnostics(files)
    }
    return program
  }
  const judge = new Judge({ run: (spec, use, options) => grader.compiler.run(spec, (one) => use(watch(one)), options) })
  return async (on, text) => {
    hasCheckedCases = false
    return { result: await judge.check(on, { file: 'a.ts', text }), hasCheckedCases }
  }
}

test('every spelling of a solution or a mistake gets the result that a check of its own gives', async () => {
  const check = checker()
  const answers = ['pick', 'reverse', 'trim']
    .map(challenge)
    .flatMap((on) => [readSolution(on), readSolution(on), on.mistakes[0]].map(({ text }) => [on, text]))
  let shared = 0
  const property = fc.asyncProperty(fc.constantFrom(...answers), fc.nat(99), async ([on, text], person) => {
    const { result, hasCheckedCases } = await check(on, respell(text, person))
    shared += Number(!hasCheckedCases)
    expect(result).toEqual((await checker()(on, respell(text, person))).result)
  })
  await fc.assert(property, { seed: 19, numRuns: 50 })
  expect(shared).toBeGreaterThan(10)
})

const RIGHT = 'export type Answer<T, U> = T extends Date ? U : T'

test.each([
  ['passed', false, '// Mine.\nexport type Answer<A, B> =\n  A extends Date ? B : A;\ntype Unused = 1'],
  ['passed', true, 'export type Answer<B, A> = B extends Date ? A : B'],
  ['passed', true, `${RIGHT}\ntype Tried = Answer<1, 2>`],
  ['failed', true, 'export type Answer<T, U> = U extends Date ? U : T'],
  ['failed', true, `${RIGHT}\ntype Date = 1`],
  ['failed', true, 'export type Answer<Date, U> = Date extends Date ? U : Date'],
  ['error', true, `${RIGHT}\ntype Unused = { a: 1; a: 2 }`],
  ['error', true, RIGHT.replace('T, U', 'T U')],
  ['rejected', false, `/// <reference lib="dom" />\n${RIGHT}`],
])(
  'after a right answer, the verdict is %s, and checking the cases is %s, for %s',
  async (status, hasCheckedCases, text) => {
    const on = challengeWith('a: Expect<Equal<Answer<Date, 2>, 2>>\nb: Expect<Equal<Answer<1, 2>, 1>>')
    const check = checker()
    await check(on, RIGHT)
    await check(on, RIGHT)
    expect(await check(on, text)).toMatchObject({ result: { status }, hasCheckedCases })
  },
)
