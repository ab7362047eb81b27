import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { respell } from '../../../../bench/respell.ts'
import { Judge } from '../../../../src/core/judge.ts'
import { Grader } from '../../../../src/runner/grader.ts'
import { challenge } from '../../../support/files.ts'

const grader = new Grader({ jobs: 1 })
afterAll(() => grader.close())

let trials = 0
const counting = {
  run(spec, ...rest) {
    trials += Number('trial-00.ts' in spec.files)
    return grader.compiler.run(spec, ...rest)
  },
}
const causesBy = async (judge, one, text) => (await judge.grade(one, { file: 'a.ts', text })).causes

test('another spelling of a mistake gets the causes that a search of its own would give', async () => {
  const mistakes = ['reverse', 'pop', 'trim', 'omit'].flatMap((id) =>
    challenge(id).mistakes.map(({ text }) => [challenge(id), text]),
  )
  const judge = new Judge(counting)
  let recalled = 0
  const property = fc.asyncProperty(fc.constantFrom(...mistakes), fc.nat(50), async ([one, text], person) => {
    await causesBy(judge, one, respell(text, person + 1))
    const before = trials
    const causes = await causesBy(judge, one, respell(text, person))
    if (causes && trials === before) recalled++
    expect(causes).toEqual(await causesBy(new Judge(counting), one, respell(text, person)))
  })
  await fc.assert(property, { seed: 15, numRuns: 10 })
  expect(recalled).toBeGreaterThan(4)
})

test('code that differs in which variable it uses is searched afresh', async () => {
  const judge = new Judge(counting)
  const answer = (end) =>
    `export type Reverse<T extends readonly unknown[]> = T extends [infer A, ...infer B] ? [...Reverse<B>, ${end}] : []`
  const first = await causesBy(judge, challenge('reverse'), answer('A'))
  const before = trials
  expect(await causesBy(judge, challenge('reverse'), answer('T'))).not.toEqual(first)
  expect(trials).toBeGreaterThan(before)
})
