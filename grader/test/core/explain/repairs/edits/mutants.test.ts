import { afterAll, expect, test } from 'vitest'
import { probe } from '../../../../../src/authoring/reference.ts'
import { mutantsOf } from '../../../../../src/core/explain/repairs/edits/mutants.ts'
import { answerProgram } from '../../../../../src/core/grading/programs.ts'
import { applied } from '../../../../../src/core/inspect/changes.ts'
import { Grader } from '../../../../../src/runner/grader.ts'
import { challenge } from '../../../../support/files.ts'

const grader = new Grader({ jobs: 1 })
afterAll(() => grader.close())

// Suites record these names, so a change of wording would make their records stale.
test.each([
  [
    'type A<T> = T extends 1 ? 2 : 3',
    {
      'branch in A: 3 if T extends 1': 'type A<T> = T extends 1 ? (3) : 3',
      'branch in A: 2 unless T extends 1': 'type A<T> = T extends 1 ? 2 : (2)',
      'branch in A: never unless T extends 1': 'type A<T> = T extends 1 ? 2 : (never)',
      'distribution in A: off for T extends 1': 'type A<T> = [T] extends [1] ? 2 : 3',
    },
  ],
  [
    'type A<T> = [T] extends [unknown] ? 1 : 1',
    {
      'branch in A: never unless [T] extends [unknown]': 'type A<T> = [T] extends [unknown] ? 1 : (never)',
      'distribution in A: on for [T] extends [unknown]': 'type A<T> = T extends unknown ? 1 : 1',
    },
  ],
  ['type A = 1 | 2', { 'member in A: without 1': 'type A = 2', 'member in A: without 2': 'type A = 1' }],
  [
    'type A = [readonly 1[], readonly 1[]]',
    {
      'readonly in A: no readonly on 1[]': 'type A = [ 1[], readonly 1[]]',
      'readonly in A: no readonly on 1[] (2)': 'type A = [readonly 1[],  1[]]',
    },
  ],
  ['type A<T> = Partial<T>', { 'call in A: without the call Partial<T>': 'type A<T> = (T)' }],
  ['function f() { let a: 1 | 2 }', {}],
])('the mutants of %s', async (text, expected) => {
  const mutants = await probe(grader, answerProgram(challenge('pick'), text), async (program) =>
    mutantsOf((await program.source('template.ts')).statements),
  )
  expect(Object.fromEntries(mutants.map(({ name, changes }) => [name, applied(text, changes)]))).toEqual(expected)
})
