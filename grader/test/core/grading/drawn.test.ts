import { expect, test } from 'vitest'
import { RUNAWAY } from '../../support/files.ts'
import { challengeWith, gradingWith } from '../../support/grading.ts'

const grade = gradingWith({ timeout: 1 })

function withDrawn(members, rest = '') {
  const on = challengeWith('one: Expect<Equal<Answer<1>, 1>>')
  const [{ text }] = challengeWith(members, rest).caseFiles
  return { ...on, caseFiles: [...on.caseFiles, { name: 'drawn-cases.ts', text, hidden: true, drawn: true }] }
}

test.each([
  ['failed', 'export type Answer<T> = T extends 1 ? [Answer<T>][0] : 0'],
  ['error', 'export type Answer<T> = Missing'],
])('the drawn cases are not checked for an answer that is already %s past doubt', async (status, text) => {
  const on = withDrawn('two: Expect<Equal<Answer<2>, 2>>', RUNAWAY)
  expect((await grade(on, text)).status).toBe(status)
})

test("an error that belongs to no file is the answer's, with drawn cases as without", async () => {
  const text = 'export type Answer<T> = T\nexport function open() { using file = { a: 1 } }'
  const drawn = await grade(withDrawn('two: Expect<Equal<Answer<2>, 2>>'), text)
  const plain = await grade(challengeWith('one: Expect<Equal<Answer<1>, 1>>'), text)
  expect(plain.problems).toMatchObject([{ message: expect.stringContaining('global type') }])
  expect(drawn).toEqual(plain)
})
