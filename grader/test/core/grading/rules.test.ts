import { describe, expect, test } from 'vitest'
import { PICK } from '../../support/files.ts'
import { gradingWith } from '../../support/grading.ts'

const grade = gradingWith()
const HEAD = 'export type MyPick<T, K extends keyof T> ='

describe('an answer is rejected, with the rule and the line', () => {
  test.each([
    ['checks-off', 1, `// @ts-nocheck\n${PICK}`],
    ['checks-off', 2, `/* notes */\n///@TS-NOCHECK: for now\n${PICK}`],
    ['checks-off', 2, `#!/usr/bin/env node\n// @ts-nocheck\n${PICK}`],
    ['checks-off', 2, `${PICK}// @ts-ignore\ntype A = Nope`],
    ['checks-off', 3, `${PICK}/* why\n * @ts-ignore */\ntype A = Nope`],
    ['checks-off', 2, `${PICK}const quote = /'/ // @ts-ignore\ntype A = Nope`],
    ['checks-off', 2, `${PICK}type A = \`\${/** @ts-ignore */\nNope}\``],
    ['ambient-declaration', 2, `${PICK}declare global { interface String { size: 1 } }`],
    ['ambient-declaration', 2, `${PICK}declare /* x */ global {}`],
    ['ambient-declaration', 2, `${PICK}declare module "./test-cases" {}`],
    ['ambient-declaration', 2, `${PICK}declare module '*'`],
    ['ambient-declaration', 2, `${PICK}export as namespace Answers`],
    ['import', 1, `import './elsewhere'\n${PICK}`],
    ['import', 1, "export * from '../solution'"],
    ['import', 1, `${HEAD} import('./solution').MyPick<T, K>`],
    ['import', 2, `${PICK}type Cases = typeof import('./hidden-cases')`],
    ['import', 2, `${PICK}import fs = require('node:fs')`],
    ['import', 2, `${PICK}import('./late')`],
    ['import', 1, `import type { A } from '@type-challenges/utils/../../../test-cases'\n${PICK}`],
    ['import', 1, `/// <reference path="../solution.ts" />\n${PICK}`],
    ['import', 1, `/// <reference lib="dom" />\n${PICK}`],
    ['import', 1, `/// <reference types="node" />\n${PICK}`],
    ['forbidden-built-in', 1, `${HEAD} Pick<T, K>`],
    ['forbidden-built-in', 1, `${HEAD} globalThis.Pick<T, K>`],
    ['forbidden-built-in', 1, `${HEAD} \\u0050ick<T, K>`],
    ['forbidden-built-in', 1, `import Own = globalThis.Pick\n${HEAD} Own<T, K>`],
    ['forbidden-built-in', 2, `import G = globalThis\n${HEAD} G.Pick<T, K>`],
    ['forbidden-built-in', 1, 'export import MyPick = globalThis.Pick'],
    ['forbidden-built-in', 1, `type Pick<T, K extends keyof T> = globalThis.Pick<T, K>\n${HEAD} Pick<T, K>`],
    ['forbidden-built-in', 1, 'type Mine<T, K extends keyof T> = Pick<T, K>\nexport type { Mine as MyPick }'],
    [
      'forbidden-built-in',
      1,
      `namespace A.B { export type C<T, K extends keyof T> = Pick<T, K> }\n${HEAD} A.B.C<T, K>`,
    ],
    ['forbidden-built-in', 1, `interface Box<T, K extends keyof T> { it: Pick<T, K> }\n${HEAD} Box<T, K>['it']`],
    ['forbidden-built-in', 1, 'export type MyPick<T, K extends keyof T, R = Pick<T, K>> = R'],
    [
      'forbidden-built-in',
      1,
      `declare function f<T, K extends keyof T>(): Pick<T, K>\n${HEAD} ReturnType<typeof f<T, K>>`,
    ],
    [
      'forbidden-built-in',
      1,
      `const f = <T, K extends keyof T>() => ({}) as Pick<T, K>\nconst { g } = { g: f }\n${HEAD} ReturnType<typeof g<T, K>>`,
    ],
    [
      'forbidden-built-in',
      1,
      `namespace N { export declare function f<T, K extends keyof T>(): Pick<T, K> }\n${HEAD} ReturnType<typeof N.f<T, K>>`,
    ],
  ])('%s on line %i: %j', async (rule, line, text) => {
    expect(await grade('pick', text)).toMatchObject({ status: 'rejected', points: 0, problems: [{ rule, line }] })
  })

  test.each([
    [
      'capitalize',
      'type Capitalize<S extends string> = intrinsic\nexport type MyCapitalize<S extends string> = Capitalize<S>',
    ],
    ['no-infer', 'type NoInfer<T> = intrinsic\nexport type MyNoInfer<T> = NoInfer<T>'],
    ['readonly', 'export type MyReadonly<T> = ReturnType<typeof Object.freeze<T>>'],
    ['readonly', 'const { freeze } = Object\nexport type MyReadonly<T> = ReturnType<typeof freeze<T>>'],
    [
      'awaited',
      'export type MyAwaited<T> = ReturnType<typeof Promise.resolve<T>> extends Promise<infer V> ? V : never',
    ],
    ['is-any', "import type { IsAny as Theirs } from '@type-challenges/utils'\nexport type IsAny<T> = Theirs<T>"],
    ['is-any', "export type { IsAny } from '@type-challenges/utils'"],
    ['is-any', "export * from '@type-challenges/utils'"],
    ['is-any', "export type IsAny<T> = import('@type-challenges/utils').IsAny<T>"],
    ['is-any', "import type * as U from '@type-challenges/utils'\nexport type IsAny<T> = U.IsAny<T>"],
  ])('a built-in by a back door, in %s: %j', async (id, text) => {
    expect(await grade(id, text)).toMatchObject({ status: 'rejected', problems: [{ rule: 'forbidden-built-in' }] })
  })

  // Plain tsc passes these: `Equal` takes the compiler's error type for any type at all.
  test.each(['Array', 'typeof missing', '[Array][0]'])('an error type of %s behind @ts-expect-error', async (body) => {
    const result = await grade('string-length', `\n// @ts-expect-error\nexport type StringLength<S> = ${body}`)
    expect(result).toMatchObject({ status: 'rejected', problems: [{ rule: 'checks-off', line: 2 }] })
  })
})

test.each([
  `// Not Pick<T, K>, and no @ts-ignore or @ts-nocheck here.\n${PICK}`,
  `${PICK}const notes = ['// @ts-ignore', \`\n// @ts-nocheck\n\`, "import './x'", 'declare global {}', /\\/\\/ @ts-ignore/]`,
  `type Pick<T, K extends keyof T> = { [P in K]: T[P] }\n${HEAD} Pick<T, K>`,
  'export type MyPick<T, Pick extends keyof T> = { [P in Pick]: T[P] }',
  `namespace Mine { export type Pick<T, K extends keyof T> = { [P in K]: T[P] }\nexport type Old = globalThis.Pick<{}, never> }\n${HEAD} Mine.Pick<T, K>`,
  `${PICK}namespace global { export type A = 1 }\ndeclare namespace outer.global { type B = 2 }`,
  `${PICK}type T = Pick<{ a: 1 }, 'a'>`,
  `import { Equal, type Expect } from '@type-challenges/utils'\n${PICK}type Check = Expect<Equal<MyPick<{ a: 1 }, 'a'>, Pick<{ a: 1 }, 'a'>>>`,
  `${PICK}// @ts-expect-error\ntype Refused = MyPick<{}, 'a'>`,
  `${PICK}const menu = { Pick: 1 }\nconsole.table(menu.Pick)\ndeclare const unused: string`,
  'export type MyPick<T, K extends keyof T, Unused = never> = { [P in K]: T[P] }',
  `${HEAD} Omit<T, Exclude<keyof T, K>>`,
  `${PICK}export type Cases = 1\ntype Equal<A, B> = true`,
])('an honest answer passes: %j', async (text) => {
  expect(await grade('pick', text)).toMatchObject({ status: 'passed', problems: [] })
})

test('@ts-expect-error may quiet an error in a right answer', async () => {
  const chars = 'type Chars<S> = S extends `${infer A}${infer B}` ? [A, ...Chars<B>] : []'
  const text = `${chars}\n// @ts-expect-error\ntype Size<T> = T['length']\nexport type StringLength<S> = Size<Chars<S>>`
  expect((await grade('string-length', text)).status).toBe('passed')
})
