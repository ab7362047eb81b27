import { afterAll, expect, test } from 'vitest'
import { programFor } from '../../../src/core/grading/programs.ts'
import { normalizedCode } from '../../../src/core/inspect/normalized-code.ts'
import { Grader } from '../../../src/runner/grader.ts'
import { challenge } from '../../support/files.ts'

const grader = new Grader({ jobs: 1 })
afterAll(() => grader.close())

const keyOf = (text) =>
  grader.compiler.run(programFor(challenge('pick'), { 'a.ts': text }), async (program) => {
    return normalizedCode((await program.source('a.ts')).statements).key
  })

test.each([
  ["type A<T> = T extends 'a' ? [T,] : 0;", '// Mine.\ntype A<Item> =\n  Item extends "a" ? [Item] : 0'],
  ['type A<T> = T extends [infer U] ? { [K in U]: K } : 0', 'type A<X> = X extends [infer Y] ? { [P in Y]: P } : 0'],
])('%s is the same code in another spelling', async (one, other) => {
  expect(await keyOf(one)).toBe(await keyOf(other))
})

test.each([
  ['type A<T> = T extends Date ? 1 : 0', 'type A<T> = T extends Function ? 1 : 0'],
  ['type A<T, U> = T', 'type A<T, U> = U'],
  ['type A<T> = { T: T }', 'type A<U> = { U: U }'],
  ['type A<Date> = Date; type B = Date', 'type A<Error> = Error; type B = Error'],
  ['type A<T> = T extends [infer Date] ? 1 : Date', 'type A<T> = T extends [infer Error] ? 1 : Error'],
  ['type A = { [Date in keyof Date]: 1 }', 'type A = { [Error in keyof Error]: 1 }'],
  ['function f() { return 1 }', 'function f() { return\n1 }'],
])('%s is not %s', async (one, other) => {
  expect(await keyOf(one)).not.toBe(await keyOf(other))
})
