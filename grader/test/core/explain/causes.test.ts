import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { applied, offsetsBefore } from '../../../src/core/inspect/changes.ts'
import { feedbackText } from '../../../src/core/report/challenge-text.ts'
import { formatGithub } from '../../../src/core/report/github.ts'
import { PLAIN } from '../../../src/core/report/style.ts'
import { reportOf } from '../../../src/runner/report.ts'
import { challenge } from '../../support/files.ts'
import { challengeWith, failing, gradingWith } from '../../support/grading.ts'

const grade = gradingWith()
const marked = ({ source, column, length }) => source.slice(column - 1, column - 1 + length)
const equal = (...pairs: string[]) =>
  challengeWith(pairs.map((pair, at) => `  'case ${at}': Expect<Equal<${pair}>>`).join('\n'))

const POP = `export type Pop<T extends readonly unknown[]> =
  T extends [...infer Front, unknown] ? Front : []`

describe('a slip is found by its kind, and marked', () => {
  test.each([
    ['readonly-pattern', '[...infer Front, unknown]', 'pop', POP],
    ['constraint', 'C', 'if-else', 'export type If<C, T, F> = C extends true ? T : F'],
    [
      'distributes',
      'T extends never',
      equal('Answer<never>, true', 'Answer<1>, false'),
      'export type Answer<T> = T extends never ? true : false',
    ],
    [
      'wrong-branch',
      'never',
      'reverse',
      'export type Reverse<T extends readonly unknown[]> = T extends readonly [infer A, ...infer B] ? [...Reverse<B>, A] : never',
    ],
    [
      'does-not-distribute',
      'T[K] extends object',
      'deep-readonly',
      'export type DeepReadonly<T> = T extends Function ? T : { readonly [K in keyof T]: T[K] extends object ? DeepReadonly<T[K]> : T[K] }',
    ],
    [
      'modifiers',
      'Exclude<keyof T, K>',
      'omit',
      'export type MyOmit<T, K extends PropertyKey> = { [P in Exclude<keyof T, K>]: T[P] }',
    ],
    [
      'mapped-whole',
      '{ [K in keyof T]: Answer<T[K]> }',
      equal('Answer<{ a: 1 }>, { a: 1 }', 'Answer<{ run: () => 1 }>, { run: () => 1 }'),
      'export type Answer<T> = { [K in keyof T]: Answer<T[K]> }',
    ],
    [
      'missing-member',
      "' ' | '\\n' | '\\t'",
      'trim-start',
      "export type TrimStart<S extends string> = S extends `\u0024{' ' | '\\n' | '\\t'}\u0024{infer R}` ? TrimStart<R> : S",
    ],
  ])('%s', async (kind, code, on, text) => {
    const result = await grade(on, text)
    const [cause] = result.causes
    expect([cause.kind, marked(cause)]).toEqual([kind, code])
    expect(cause.mends).toBeGreaterThan(0)
    expect(cause.mends).toBeLessThanOrEqual(failing(result).filter(({ hidden }) => !hidden).length)
  })

  test.each([
    ['?', 'if-else', 'export type If<C extends boolean, T, F> = C ? T : F'],
    ['+', 'increment', 'export type Increment<N extends number> = N + 1'],
    ['>', 'greater-than', 'export type GreaterThan<A extends number, B extends number> = A > B ? true : false'],
    ['===', 'is-string', 'export type IsString<T> = T === string ? true : false'],
    ["'\u0024{infer A}!'", 'trim', "export type Trim<S> = S extends '\u0024{infer A}!' ? A : S"],
  ])('%s is the syntax of values', async (code, id, text) => {
    const { causes } = await grade(id, text)
    expect(causes.map((one) => [one.kind, marked(one), one.mends])).toEqual([['value-syntax', code, 0]])
  })
})

test("the sentence has a case's own types, and nothing of the repair", async () => {
  const result = await grade('pop', POP)
  const [{ message, line, column }] = result.causes
  expect([line, column]).toEqual([2, 13])
  expect(message).toMatch(/So `Pop<readonly \[.+\]>` gives `\[\]`, not `\[.*\]`\.$/)
  expect(JSON.stringify(result)).not.toContain('readonly [...infer')
  expect(feedbackText(result, PLAIN)).toMatch(/2 \| T extends \[\.\.\.infer Front, unknown\].*\n {14}~{25}\n/)
  expect(formatGithub(reportOf([result], []), 'T', PLAIN, () => POP)).toMatch(
    /^::error file=answer\.ts,line=2,.*is mutable/m,
  )
})

test('a second slip is found on top of the first', async () => {
  const text = `export type Answer<T extends readonly unknown[]> = T extends [infer First, ...unknown[]] ? First : unknown`
  const on = equal('Answer<[1]>, 1', 'Answer<[2, 1]>, 2', 'Answer<readonly [3]>, 3', 'Answer<[]>, never')
  expect((await grade(on, text)).causes.map(({ kind, mends }) => [kind, mends])).toEqual([
    ['readonly-pattern', 1],
    ['wrong-branch', 1],
  ])
})

test('two slips of which neither shows alone are found together', async () => {
  const text = 'export type Answer<T extends string> = T extends string ? [T] : never'
  const on = equal("Answer<'a'>, ['a']", "Answer<'b'>, ['b']", 'Answer<null>, null')
  expect((await grade(on, text)).causes).toMatchObject([
    { mends: 1, message: expect.stringContaining('Once that is mended') },
  ])
})

test('with nothing proven there is no cause, and an edit that breaks a case proves nothing', async () => {
  const far = await grade(equal("Answer<1>, 'one'", "Answer<2>, 'two'"), 'export type Answer<T> = [T]')
  const torn = await grade(
    equal('Answer<3 | 4>, 2', 'Answer<3 | 6>, 5 | 2', 'Answer<3>, 5', 'Answer<4>, 2'),
    'export type Answer<T> = T extends 3 ? 5 : 2',
  )
  expect([far.status, far.causes, torn.status, torn.causes]).toEqual(['failed', undefined, 'failed', undefined])
})

test('a hidden case is never in a cause, and never the only thing that one mends', async () => {
  const on = equal('Answer<[1]>, 1')
  const secret = on.caseFiles[0].text.replace('Answer<[1]>, 1', "Answer<readonly ['secret']>, 'secret'")
  const withSecret = (visible) => ({
    ...visible,
    caseFiles: [...visible.caseFiles, { name: 'hidden-cases.ts', text: secret, hidden: true }],
  })
  const text = 'export type Answer<T> = T extends [infer One] ? One : never'
  expect((await quietly(withSecret(on), text)).causes).toBeUndefined()
  const result = await quietly(
    withSecret(equal("Answer<readonly ['a much longer input']>, 'a much longer input'")),
    text,
  )
  expect(result.causes).toMatchObject([{ kind: 'readonly-pattern', mends: 1 }])
  expect(JSON.stringify(result)).not.toContain('secret')
})
const quietly = gradingWith({ showHidden: false })

test('a recursion that runs too deep is told apart by how it does', async () => {
  const stuck = await grade('awaited', 'export type MyAwaited<T> = T extends PromiseLike<infer U> ? MyAwaited<T> : T')
  expect(stuck.causes.at(-1)).toMatchObject({ kind: 'depth', message: expect.stringContaining('very arguments') })
  expect(failing(stuck).filter(({ message }) => message?.includes('1,000'))).toHaveLength(1)
})

test('the same answer gives the same causes, and none when they are turned off', async () => {
  expect(await quietly('pop', POP).then(({ causes }) => causes)).toEqual((await grade('pop', POP)).causes)
  expect(await withoutCauses('pop', POP)).not.toHaveProperty('causes')
})
const withoutCauses = gradingWith({ causes: false })

describe('a known mistake', () => {
  test('is recognised beside a second slip', async () => {
    const on = {
      ...equal('Answer<[1]>, [1]', 'Answer<readonly [2]>, [2]', 'Answer<[]>, null', 'Answer<[3, 4]>, [3]'),
      mistakes: [
        {
          name: 'mutable',
          advice: 'Mind readonly.',
          text: 'export type Answer<T> = T extends [infer A, ...any] ? [A] : T extends [] ? null : [0]',
        },
      ],
    }
    const both = 'export type Answer<T> = T extends [infer A, ...any] ? [A] : [0]'
    expect((await grade(on, both)).mistake).toBe('mutable')
    expect((await grade(on, both.replace('[0]', '[9]'))).mistake).toBeUndefined()
  })

  test.each(['range', 'string-length', 'decrement'])('of %s is recognised in other words', async (id) => {
    for (const { name, text } of challenge(id).mistakes) {
      expect((await withoutCauses(id, `${text}\ntype Scratch = 1`)).mistake).toBe(name)
    }
  })
})

test('wrappings stay nested in whatever order they come, and offsets lead back', () => {
  const text = 'abcdefgh'
  const spans = [
    [0, 8],
    [0, 4],
    [0, 4],
    [2, 4],
    [4, 8],
    [4, 6],
  ]
  fc.assert(
    fc.property(fc.shuffledSubarray(spans), (chosen) => {
      const changes = chosen.flatMap(([start, end], at) => [
        { start, end: start, text: `<${at}`, reach: end - start },
        { start: end, end, text: `${at}>`, reach: start - end },
      ])
      const result = applied(text, changes)
      let rest = result.replace(/[a-h]/g, '')
      while (/<(\d)\1>/.test(rest)) rest = rest.replace(/<(\d)\1>/, '')
      expect(rest).toBe('')
      for (const [at, char] of [...text].entries()) expect(offsetsBefore(changes)(result.indexOf(char))).toBe(at)
    }),
    { seed: 11 },
  )
})
