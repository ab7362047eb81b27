import { expect, test } from 'vitest'
import { challengeWith, failing, gradingWith } from '../../support/grading.ts'

const grade = gradingWith()

test.each([
  ['{ a: 1; b: 2; c: 3 }', '{ z: 0; c: 3; b: 9; a: 1 }', '{ a: 1; b: 9; c: 3; z: 0 }'],
  ['[{ a: { x: 1; y: 2 } }[]]', '[{ a: { y: 2; x?: 1 } }[]]', '[{ a: { x?: 1; y: 2 } }[]]'],
  ['{ a: 1; b: 2 } | { c: 3; d: 4 }', '{ d: 4; c: 3 } | { b: 9; a: 1 }', '{ a: 1; b: 9 } | { c: 3; d: 4 }'],
])('against %s, %s is shown as %s', async (expected, written, actual) => {
  const one = challengeWith(`'the case': Expect<Equal<Answer, ${expected}>>`)
  expect(failing(await grade(one, `export type Answer = ${written}`))[0]).toMatchObject({ expected, actual })
})
