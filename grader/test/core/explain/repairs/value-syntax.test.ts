import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { tokensOf } from '../../../../src/core/inspect/tokens.ts'
import { isSyntaxError } from '../../../../src/core/model/diagnostic-codes.ts'
import { challenge } from '../../../support/files.ts'
import { gradingWith } from '../../../support/grading.ts'

const grade = gradingWith()

test.each([
  'type MyPick<T K extends keyof T> = { [P in K]: T[P] }',
  'type MyPick<T, K extends keyof T = { [P in K]: T[P] }',
  'type MyPick<T, K> = { P in keyof T]-?: T[P] }',
  'type MyPick<T, K> = T extends K -1 : 0',
  'type MyPick<T, K> = T extends ? 1 : 0',
  'type MyPick<T, K> = Partial T> extends K ? 1 : 0',
])('a lost sign is left to the compiler: %s', async (text) => {
  const { status, causes } = await grade('pick', `export ${text}`)
  expect([status, causes]).toEqual(['error', undefined])
})

test.each([
  ['<', "T['length'] < K ? 1 : 0"],
  ['>=', 'T >= K ? 1 : 0'],
  ['-', "T['length']-1"],
  ['&&', 'T extends 1 && K extends 1 ? 1 : 0'],
  ['if', 'if (T) 1'],
  ['?', 'T extends 1 ? Same<T, K> ? 1 : 0 : 0'],
  ['T.length', 'T.length'],
])('%s is still told from one', async (sign, body) => {
  const [{ source, column, length }] = (await grade('pick', `export type MyPick<T, K> = ${body}`)).causes
  expect(source.slice(column - 1, column - 1 + length)).toBe(sign)
})

test('a solution that has lost one token, and no longer parses, gets no false cause', async () => {
  const damaged = ['pick', 'entries', 'index-of', 'camel-case', 'deep-mutable', 'decrement'].flatMap((id) => {
    const text = readFileSync(join(challenge(id).solutionDir, 'solution.ts'), 'utf8')
    return tokensOf(text).map(({ start, text: lost }) => [
      id,
      lost,
      text.slice(0, start) + text.slice(start + lost.length),
    ])
  })
  let unparsed = 0
  for (const [id, lost, text] of fc.sample(fc.constantFrom(...damaged), { seed: 22, numRuns: 120 })) {
    const { problems, causes = [] } = await grade(id, text)
    if (!problems.some(isSyntaxError)) continue
    unparsed++
    const isTrue = ({ message }) => lost === 'extends' && message.includes('needs `extends`')
    expect([text, causes.filter((one) => !isTrue(one))]).toEqual([text, []])
  }
  expect(unparsed).toBeGreaterThan(60)
})
