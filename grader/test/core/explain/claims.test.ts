import { describe, expect, test } from 'vitest'
import { challengeWith, gradingWith } from '../../support/grading.ts'

const grade = gradingWith()
const FIXTURES = 'interface Shelf { a: 1 }'

/** Cases are written as `arguments → expected`. */
function challengeOf(cases: string[]) {
  const members = cases.map((one, at) => `'case ${at}': Expect<Equal<Answer<${one.replace(' → ', '>, ')}>>`)
  return challengeWith(members.join('\n'), FIXTURES)
}

/** Each cause on a line, after the code that it marks. */
async function said(answer: string, cases: string[]): Promise<string> {
  const { causes = [] } = await grade(challengeOf(cases), `export type Answer${answer}`)
  return causes
    .map(({ source, column, length, message }) => `«${source.slice(column - 1, column - 1 + length)}» ${message}`)
    .join('\n')
}

test.each([
  [
    'a branch that only an earlier repair leads to waits for that repair',
    '<T> = T extends [infer A] ? (A extends string ? A : null) : 0',
    ["['a'] → 'a'", "readonly ['b'] → 'b'", "readonly ['c'] → 'c'", '1 → 0', 'readonly [1] → never'],
    /\n«null» Once the earlier slip is mended/,
    /^.*Once the earlier/,
  ],
  [
    'a second slip that fails a case by itself waits for nothing',
    '<T> = T extends [infer A] ? (A extends string ? A : null) : 0',
    ["['a'] → 'a'", "readonly ['b'] → 'b'", "readonly ['c'] → 'c'", '1 → 0', '[1] → never'],
    /\n«null» This branch gives/,
    /Once the earlier/,
  ],
  [
    'brackets in a test are not a result, and the test is needless even after another slip',
    '<T extends unknown[], V> = [V] extends [T[number]] ? T : [V, ...T]',
    ['[1], 2 → [2, 1]', '[], 2 → [2]', 'readonly [1], 3 → [3, 1]', 'readonly [], 3 → [3]', '[1], 1 → [1, 1]'],
    /does better without it/,
    /readonly or not/,
  ],
  [
    'a branch that hands a readonly list back is the slip, and not the empty tuple',
    '<T extends readonly unknown[]> = T extends readonly [infer A, infer B] ? [B, A] : T',
    ['[1, 2] → [2, 1]', '[] → []', '[1] → [1]', 'readonly [] → []', 'readonly [1] → [1]'],
    /^«T» This branch gives `T`/,
    /empty tuple/,
  ],
  [
    'a loose test is shown on a case with no union',
    '<A, B> = A extends B ? 1 : 0',
    ['1, 1 → 1', '1|2, 1 → 0', "'a long text', string → 0"],
    /fits in another.*So `Answer<'a long text'/,
    /one member at a time/,
  ],
  [
    'a loose test that is shown on a union also splits it',
    '<A, B> = A extends B ? 1 : 0',
    ['1, 1 → 1', '1 | 2, 1 → 0', '1 | 2, number → 0'],
    /fits in another.*one member at a time/,
    /\n/,
  ],
  [
    'a needless test is shown on a case that takes a branch',
    '<V> = V extends string ? [] : [V]',
    ['1 → [1]', '2 → [2]', "'a long text' → ['a long text']", 'never → [never]'],
    /does better without it\. So `Answer<'a long text'>`/,
    /\n/,
  ],
  [
    'an edge that only a later step meets is not said of the argument',
    '<T> = T extends { next: infer N } ? Answer<N> : [T]',
    ['1 → [1]', '{ next: 2 } → [2]', '{ next: null } → undefined'],
    /`T`, at some step, is or includes `null`/,
    /\n/,
  ],
  [
    'a constraint that two parameters have is named for both, with what it asks for',
    '<A extends Record<string, unknown>, B extends Record<string, unknown>, C extends Record<string, unknown> = {}> = [A, B, C]',
    ["Shelf, Shelf → 'far off'"],
    /index signature.*The same constraint is on `B`, where/,
    /not written for/,
  ],
  [
    'a constraint names the key that the argument lacks',
    '<T extends { label: string }> = [T]',
    ["{ tag: 'a' } → 'far off'"],
    /a key named `label`/,
    /same constraint/,
  ],
  [
    'a `keyof` too many is the slip, and not the call around it',
    '<T, K extends PropertyKey> = keyof Omit<T, keyof K>',
    ["{ a: 1; b: 2 }, 'a' → 'b'", "{ a: 1 }, 'c' → 'a'"],
    /^«keyof K» `keyof K` gives the keys of `K`/,
    /changes something/,
  ],
  [
    'a mapped type that keeps an array an array is not said to take it apart',
    '<T> = { [K in keyof T]: 0 }',
    ['{ a: 1 } → { a: 0 }', '[1] → [1]'],
    /An array reaches/,
    /taken apart/,
  ],
  [
    'an object in an intersection is not said to drop anything',
    '<T> = T & { b: 2 }',
    ['{ a: 1 } → { a: 1 }', '{ c: 1 } → { c: 1 }'],
    /does not belong in this intersection/,
    /drops/,
  ],
  [
    'a mapped type over a `keyof` is not said to make new keys',
    '<T> = { [K in keyof Required<T>]: T[K] }',
    ['{ a: 1 } → { a: 1 }', '{ a?: 1 } → { a?: 1 }'],
    /^«/,
    /makes new keys/,
  ],
  [
    'of two calls, neither is blamed for a recursion that never ends',
    '<N, C extends 0[] = []> = N extends 9 ? Answer<0> : C["length"] extends N ? 1 : Answer<N, [...C, 0]>',
    ['1 → 1', '-1 → 1'],
    /«Answer» This recursion never reaches/,
    /«Answer<0>» This recursion/,
  ],
  [
    'a number is made text where the compiler refuses it, and not where it comes out',
    "<T, Kept extends string = ''> = T extends [infer A extends string, ...infer R] ? Answer<R, A> : Kept",
    ["['a'] → 'a'", "['b', 'c'] → 'c'", "[] → ''", "[1, 'd'] → 'd'", "[2, 3, 'e'] → 'e'", "[4] → '4'"],
    /\n«A» .*its text is needed here/,
    /«Kept»/,
  ],
  [
    'a helper that an edit only makes idle is called needless',
    '<T> = [Tidy<T>]\ntype Tidy<V> = [V] extends [null] ? null : V extends null ? never : V',
    ['1 → [1]', 'null → [null]', '2 → [2]', '1 | null → [1 | null]'],
    /^«Tidy<T>» .*whether it is needed/,
    /as a whole/,
  ],
  [
    'a helper that gives `boolean` is not taken for a reversed test',
    '<T> = IsText<T> extends true ? 1 : 0\ntype IsText<V> = V extends string ? true : false',
    ["'a' → 1", '2 → 0', "'a' | 2 → 1"],
    /^«IsText<T> extends true» `IsText<T>` can give `boolean`/,
    /wrong way round|as a whole/,
  ],
  [
    'nor is it where `true` stands on the left',
    '<T> = true extends IsText<T> ? 1 : 0\ntype IsText<V> = V extends string ? true : false',
    ["'a' → 1", '2 → 0', "'a' | 2 → 0"],
    /`IsText<T>` can give `boolean`/,
    /wrong way round/,
  ],
  [
    'a `readonly` that is written out is not said to be copied',
    '<T> = { readonly [K in keyof T]: 0 }',
    ['{ a: 1 } → { a: 0 }'],
    /The `readonly` here applies to every key/,
    /copies/,
  ],
  [
    'brackets on one side are one slip, for `never` and for `any`',
    "<T> = T extends [never] ? 'none' : 'some'",
    ["never → 'none'", "1 → 'some'", "any → 'some'"],
    /Brackets on the right alone/,
    /\n/,
  ],
  [
    'a wrong entry of a table is marked itself',
    '<T> = T extends keyof Half ? Half[T] : never\ntype Half = { 0: 7; 2: 1; 4: 2 }',
    ['2 → 1', '4 → 2', '0 → 0'],
    /^«0: 7» The entry/,
    /branch of its own/,
  ],
  [
    'an input at the edge is marked where it comes in, and not at a test of something else',
    '<T, Flag> = Flag extends 1 ? [T] : [T, T]',
    ['1, 1 → [1]', '2, 0 → [2, 2]', "'', 1 → false", "'', 0 → false"],
    /^«T» The result is wrong for a case where `T` is the empty string/,
    /«Flag/,
  ],
  [
    'a quirk of the compiler is not put down to a second name for one type, or to a missing step',
    `<T, All = keyof T> = All extends infer One extends keyof T
      ? Equal<Pick<T, One>, Pick<Readonly<T>, One>> extends true ? One : never
      : never
    import type { Equal } from '@type-challenges/utils'`,
    ["{ readonly a: 1; b: 2 } → 'a'", '{ b: 2 } → never', "{ readonly a?: 1; b?: 2 } → 'a'", "{ readonly a: 1 } → 'a'"],
    /^/,
    /not the type that is needed|is used as it comes/,
  ],
])('%s', async (_, answer, cases, wanted, unwanted) => {
  const text = await said(answer, cases)
  expect(text).toMatch(wanted)
  expect(text).not.toMatch(unwanted)
})

test("a member of a helper's union is not blamed for the one case that its loss happens to suit", async () => {
  const answer = '<T> = T extends Digit ? [T] : 0\ntype Digit = 1 | 2 | 3'
  expect(await said(answer, ['1 → [1]', '3 → [3]', '4 → 0', '2 → 0'])).not.toMatch(/does not belong/)
})

describe('advice', () => {
  const adviceOn = async (advice: string, mistake: string, answer: string, cases: string[]) => {
    const mistakes = [{ name: 'known', advice, text: `export type Answer${mistake}` }]
    return (await grade({ ...challengeOf(cases), mistakes }, `export type Answer${answer}`)).advice
  }

  test.each([
    [
      'It does not match a mutable pattern.',
      '<T> = T extends [infer A] ? A : 0',
      '<T> = T extends Array<infer A> ? A : 0',
      '<T> = T extends { push(item: infer A): number } ? A : 0',
      ['[1] → 1', 'readonly [2] → 2'],
    ],
    [
      'The test distributes.',
      '<T> = T extends 1 ? [1] : [2]',
      '<T> = T extends 2 ? [2] : [1]',
      '<T> = [T] extends [1] ? [1] : [1] | [2]',
      ['1 → [1]', '1 | 2 → [2]'],
    ],
    [
      'The union is judged as a whole.',
      '<T> = [T] extends [string] ? 1 : 0',
      '<T> = T[] extends string[] ? 1 : 0',
      '<T> = IsText<T> extends true ? 1 : 0\ntype IsText<V> = V extends string ? true : false',
      ["'a' → 1", "'a' | 2 → 0 | 1"],
    ],
    [
      '`extends` alone lets too much through.',
      '<T> = T extends number ? 1 : 0',
      '<T> = [T] extends [number] ? 1 : 0',
      "<T> = Equal<T, T> extends true ? 1 : 0\nimport type { Equal } from '@type-challenges/utils'",
      ['number → 1', '2 → 0'],
    ],
  ])('"%s" needs that code in the answer', async (advice, mistake, like, unlike, cases) => {
    expect(await adviceOn(advice, mistake, like, cases)).toBe(advice)
    expect(await adviceOn(advice, mistake, unlike, cases)).toBeUndefined()
  })

  test('says that more is wrong where a second slip changes one of its results', async () => {
    const cases = ['one', 'two', 'six', 'ten'].map((word) => `'${word}' → '${word}!'`)
    const mistake = '<T extends string> = `\u0024{T}??`'
    const answer = "<T extends string> = T extends 'ten' ? 0 : `\u0024{T}??`"
    expect(await adviceOn('Wrong mark.', mistake, answer, cases)).toBe(
      'Wrong mark. This is only part of what is wrong.',
    )
  })
})
