import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { Judge } from '../../../src/core/judge.ts'
import { feedbackText } from '../../../src/core/report/challenge-text.ts'
import { PLAIN } from '../../../src/core/report/style.ts'
import { Grader } from '../../../src/runner/grader.ts'
import { classFolder, filesIn, gradeIn } from '../../support/class.ts'
import { challengeWith, gradingWith } from '../../support/grading.ts'

const grade = gradingWith()
const grader = new Grader({ jobs: 1 })
afterAll(() => grader.close())
const marked = ({ kind, source, column, length }) => [kind, source.slice(column - 1, column - 1 + length)]
const membersOf = (pairs: string[]) => pairs.map((pair, at) => `  'case ${at}': Expect<Equal<${pair}>>`).join('\n')
const equal = (...pairs: string[]) => challengeWith(membersOf(pairs))

test.each([
  [
    'a recursion that should not be there, and not the direction of its test',
    'mutable',
    'type Mutable<T> = { -readonly [K in keyof T]: T[K] extends object ? Mutable<T[K]> : T[K] }',
    [['recursion', 'Mutable<T[K]>']],
  ],
  [
    'a needless test, and not a variable in it',
    'zip',
    `type Zip<A extends readonly unknown[], B extends readonly unknown[]> = A['length'] extends B['length']
      ? [A, B] extends [readonly [infer X, ...infer As], readonly [infer Y, ...infer Bs]] ? [[X, Y], ...Zip<As, Bs>] : []
      : []`,
    [['comparison', "A['length'] extends B['length']"]],
  ],
  [
    'the step that does harm, and not the guard before it',
    equal('Answer<1 | undefined>, 1 | undefined', 'Answer<undefined>, undefined', 'Answer<2>, 2'),
    'type Answer<T> = [T] extends [undefined] ? T : Exclude<T, undefined>',
    [['needless-step', 'Exclude<T, undefined>']],
  ],
  [
    'a type parameter that widens, and not its modifiers',
    'bind-leading',
    `function bindLeading<P extends unknown[], R, B extends Partial<P>>(f: (...all: P) => R, ...bound: B): (...rest: Drop<P, B>) => R {
      return [f, bound] as never
    }
    type Drop<P, B> = B extends [unknown, ...infer Bs] ? (P extends [unknown?, ...infer Ps] ? Drop<Ps, Bs> : never) : P`,
    [['inference', 'B extends Partial<P>']],
  ],
  [
    'the wrong place of a tuple',
    equal('Answer<[1, 2]>, 1', 'Answer<[3]>, 3'),
    'type Answer<T extends unknown[]> = T[1]',
    [['wrong-variable', 'T[1]']],
  ],
  [
    'two parameters in the wrong order',
    equal('Answer<[1, 2], 2>, true', 'Answer<[1], 1>, true', 'Answer<[1], 3>, false'),
    'type Answer<V, T> = T extends [infer A, ...infer R] ? (A extends V ? true : Answer<V, R>) : false',
    [['order', 'V, T']],
  ],
  [
    'a search that stops at the first item',
    equal('Answer<[1, 2], 2>, 1', 'Answer<[1, 2], 1>, 1', 'Answer<[1], 3>, 0', 'Answer<[1, 2], 3>, 0'),
    'type Answer<T, V> = T extends [infer A, ...infer R] ? (A extends V ? 1 : 0) : 0',
    [['recursion', '0']],
  ],
  [
    'a test that is too loose, and not that it distributes',
    equal('Answer<boolean, true>, 0', 'Answer<1, number>, 0', "Answer<'a', string>, 0", 'Answer<1, 1>, 1'),
    'type Answer<A, B> = A extends B ? 1 : 0',
    [['comparison', 'A extends B']],
  ],
  [
    'two constraints that refuse one case',
    equal('Answer<1, 2>, [1, 2]'),
    'type Answer<A extends string, B extends string> = [A, B]',
    [['constraint', 'A extends string']],
  ],
  [
    'a constraint that refuses a case, though no edit mends it',
    equal("Answer<{ a: 1, b: 2 }, 3>, 'far off'"),
    'type Answer<A extends object, B extends string> = [A, B]',
    [['constraint', 'B extends string']],
  ],
  [
    'a mapped type over an array that holds itself',
    challengeWith(membersOf(['Answer<Nest>[number] extends unknown ? 1 : 0, 1']), 'type Nest = Nest[]'),
    'type Answer<T> = T extends readonly unknown[] ? { [K in keyof T]: Answer<T[K]> } : T',
    [['depth', '{ [K in keyof T]: Answer<T[K]> }']],
  ],
  [
    'a key that the inputs do not have, and not the constraint that asks for it',
    equal("Answer<{ tag: 'a' }>, 'a'", "Answer<{ tag: 'b'; size: 1 }>, 'b'"),
    "type Answer<T extends { label: string }> = T['label']",
    [['pattern', 'label']],
  ],
  [
    'an intersection in which one side should win',
    equal('Answer<{ a: 1 }, { a?: 2 }>, { a?: 0 }', 'Answer<{ a: 1 }, { b: 2 }>, { a: 0; b: 0 }'),
    'type Answer<A, B> = { [K in keyof (A & B)]: 0 }',
    [['modifiers', 'A & B']],
  ],
  [
    'a pattern that strips a member, and not the branch that gives the rest',
    equal('Answer<1>, [1]', 'Answer<1 | null>, [1 | null]'),
    'type Answer<T> = [T] extends [infer R | null] ? [R] : never',
    [['pattern', 'infer R | null']],
  ],
  [
    'one missing separator, wherever in the text it comes',
    equal("Answer<'a_b'>, 'ab'", "Answer<'a-b'>, 'ab'", "Answer<'a-b_c'>, 'abc'"),
    'type Answer<S> = S extends `\u0024{infer A}_\u0024{infer B}` ? `\u0024{A}\u0024{Answer<B>}` : S',
    [['missing-member', '`\u0024{infer A}_\u0024{infer B}`']],
  ],
  [
    'a missing case, and not a branch of a helper that happens to suit it',
    equal('Answer<[1]>, [1]', 'Answer<[2, 3]>, [2]', 'Answer<[]>, never'),
    'type Answer<T> = [...Front<T>]\ntype Front<T> = T extends [infer A, ...unknown[]] ? [A] : []',
    [['missing-case', '[...Front<T>]']],
  ],
  [
    'first the slip that fails the first case, though another is commoner',
    equal('Answer<[]>, 0', 'Answer<[1]>, 1', 'Answer<[2]>, 2', 'Answer<[5]>, 5', 'Answer<readonly [3]>, 3'),
    'type Answer<T> = T extends [infer A] ? A : null',
    [
      ['wrong-branch', 'null'],
      ['readonly-pattern', '[infer A]'],
    ],
  ],
  [
    'a `Record` that interfaces do not match, in a union',
    challengeWith(
      membersOf(['Answer<{ a: 1 }>, 1', 'Answer<Shelf>, 1', 'Answer<() => void>, 0', 'Answer<2>, 0']),
      'interface Shelf { a: 1 }',
    ),
    'type Answer<T> = T extends Record<string, unknown> | unknown[] ? 1 : 0',
    [['pattern', 'Record<string, unknown>']],
  ],
])('the cause is %s', async (_, on, text, expected) => {
  expect((await grade(on, `export ${text}`)).causes?.map(marked)).toEqual(expected)
})

test('swapped branches are found though most cases fail for another reason', async () => {
  const swapped = ["Answer<1>, 'number'", "Answer<2>, 'number'", "Answer<'a'>, 'other'", "Answer<null>, 'other'"]
  const others = [1, 2, 3, 4, 5].map((one) => `Answer<[${one}]>, 'list of ${one}'`)
  const { causes } = await grade(
    equal(...swapped, ...others),
    "export type Answer<T> = T extends number ? 'other' : 'number'",
  )
  expect(causes[0].message).toMatch(/^This is only part.*Each branch of this test gives what the other should/)
})

test.each([
  ['?', 'makes every key that is mapped optional'],
  ['-?', 'makes every key that is mapped required'],
])('a mapped type with a wrong `%s` is not said to copy it', async (modifier, sentence) => {
  const on = equal('Answer<{ a: 1; b?: 2 }>, { a: 1; b?: 2 }')
  const { causes } = await grade(on, `export type Answer<T> = { [K in keyof T]${modifier}: T[K] }`)
  expect(causes[0].message).toContain(sentence)
})

test('a later cause does not claim a result that an earlier slip gives', async () => {
  const on = equal("Answer<['a']>, 'a'", "Answer<['b']>, 'b'", "Answer<readonly ['c']>, 'c'", "Answer<readonly []>, ''")
  const { causes } = await grade(on, 'export type Answer<T> = T extends [infer A] ? A : T extends [] ? 0 : 1')
  expect(causes.at(-1).message).toMatch(/It also spoils `Answer<readonly \[\]>`, which should give `''`\./)
})

test('no trial takes the guard off a recursion that would then walk the methods of a string', async () => {
  const text = `export type Answer<T, K extends keyof T = keyof T> = K extends string
    ? K | (T[K] extends object ? \`\u0024{K}.\u0024{Answer<T[K]>}\` : never) : never`
  const on = equal("Answer<{ a: { b: string } }>, 'a' | 'a.b'", 'Answer<{ a: string }>, 0')
  const texts: string[] = []
  const judge = new Judge({
    run(spec, use, options) {
      texts.push(...Object.values(spec.files))
      return grader.compiler.run(spec, use, options)
    },
  })
  await judge.grade(on, { file: 'answer.ts', text })
  const trials = texts.filter((one) => one.includes('export type Answer'))
  expect(trials.length).toBeGreaterThan(10)
  expect(trials.filter((one) => !/extends \(?object|object\)? extends/.test(one) && /\{Answer</.test(one))).toEqual([])
})

test('a test that is the wrong way round is still called that', async () => {
  const on = equal('Answer<1>, 1', "Answer<'a'>, 0", 'Answer<2>, 1', 'Answer<unknown>, 0')
  const { causes } = await grade(on, 'export type Answer<T> = number extends T ? 1 : 0')
  expect(causes[0].message).toContain('wrong way round')
})

test("an edit that only turns every result into the compiler's error type is no repair", async () => {
  const text =
    'export type Split<S extends string, By extends string> = S extends `\u0024{infer A}\u0024{By}\u0024{infer B}` ? [A, ...Split<B, By>] : []'
  expect(((await grade('split', text)).causes ?? []).map(({ kind }) => kind)).not.toContain('missing-step')
})

test('an input that needs its own branch is named in a sentence', async () => {
  const on = equal('Answer<1>, [1]', 'Answer<2>, [2]', 'Answer<null>, undefined', 'Answer<undefined>, undefined')
  const { causes } = await grade(on, 'export type Answer<Root> = [Root]')
  expect(causes[0].message).toMatch(/a case where `Root` is or includes `null` or `undefined`\./)
})

describe('advice', () => {
  test('is not given about a test that the answer lacks', async () => {
    const text = `type Lock<T> = T extends object ? Readonly<{ [K in keyof T]: T[K] }> : T
      export type DeepReadonly<T> = { readonly [K in keyof T]: Lock<T[K]> }`
    expect((await grade('deep-readonly', text)).mistake).not.toBe('no-keys-to-lock')
  })

  test('is not given if it quotes code that the answer lacks', async () => {
    const mistake = { name: 'drops', advice: '`Exclude` drops it.', text: 'export type Answer<T> = [Exclude<T, null>]' }
    const on = { ...equal('Answer<1 | null>, [1 | null]', 'Answer<2>, [2]'), mistakes: [mistake] }
    expect((await grade(on, 'export type Answer<T> = [Exclude<T, null | 0>]')).mistake).toBe('drops')
    expect((await grade(on, 'export type Answer<T> = [T & {}]')).mistake).toBeUndefined()
  })

  test.each([
    ['a constant', 'pick', 'type MyPick<T, K> = {}'],
    ['an answer for another sort of input', 'reverse', 'type Reverse<T> = T extends string ? Uppercase<T> : T'],
    ['an answer that hands back every input', 'flatten', 'type Flatten<T> = { [K in keyof T]: T[K] }'],
  ])('is not given to %s, which fails alike by chance', async (_, id, text) => {
    expect((await grade(id, `export ${text}`)).advice).toBeUndefined()
  })

  test('does not call the other results right if some are wrong', async () => {
    const text = 'export type Answer<T> = T extends 1 ? [0, 0] : [T]'
    const on = equal('Answer<0>, [0]', 'Answer<1>, [1]', 'Answer<2>, [2]')
    const answer = 'export type Answer<T> = T extends 1 | 2 ? [0, 0] : [T]'
    const given = async (advice: string) =>
      (await grade({ ...on, mistakes: [{ name: 'one', advice, text }] }, answer)).advice
    expect([await given('1 is lost.'), await given('The rest are right, but 1 is lost.')]).toEqual([
      '1 is lost.',
      undefined,
    ])
  })

  test('says so if most failing cases are wrong in another way', async () => {
    const mistakes = [{ name: 'one', advice: '1 is lost.', text: 'export type Answer<T> = T extends 1 ? [0, 0] : [T]' }]
    const on = { ...equal(...[0, 1, 2, 3].map((one) => `Answer<${one}>, [${one}]`)), mistakes }
    const { advice } = await grade(on, 'export type Answer<T> = T extends 1 ? [0, 0] : T extends 0 ? [T] : null')
    expect(advice).toBe('1 is lost. This is only part of what is wrong.')
  })

  test('is given where a second slip changes some of the wrong results', async () => {
    const text = `export type KebabCase<S> = S extends \`\u0024{infer A}\u0024{infer R}\`
      ? \`\u0024{Lowercase<A>}\u0024{R extends Uncapitalize<R> ? '' : '-'}\u0024{KebabCase<R>}\` : S`
    expect((await grade('kebab-case', text)).mistake).toBe('hyphen-per-capital')
  })

  test('stands alone where distribution spoils only an odd case', async () => {
    const { mistake, causes } = await grade(
      'includes',
      'export type Includes<T extends readonly unknown[], V> = V extends T[number] ? true : false',
    )
    expect([mistake, causes]).toEqual(['member-union', undefined])
  })

  test('comes before causes that mend little', async () => {
    const result = await grade(
      'includes',
      'export type Includes<T extends unknown[], V> = V extends T[number] ? true : false',
    )
    const causes = [
      { kind: 'constraint', message: 'A small thing.', mends: 1, line: 1, column: 1, length: 1, source: 'x' },
    ]
    expect(feedbackText({ ...result, advice: 'The idea.', causes }, PLAIN)).toMatch(
      /The idea.*A small thing.*expected/s,
    )
  })

  test('comes after the main cause, and before the cases', async () => {
    const text = `import type { Equal } from '@type-challenges/utils'
      export type Includes<T extends readonly unknown[], V> =
        T extends [infer A, ...infer R] ? (Equal<A, V> extends true ? true : Includes<R, V>) : false`
    expect(feedbackText(await grade('includes', text), { ...PLAIN, width: 1000 })).toMatch(
      /is mutable.*known slip.*expected/s,
    )
  })
})

describe('an answer that fails only cases that it cannot see', () => {
  const visible = equal('Answer<[1]>, 1', 'Answer<[]>, never')
  const [{ text: written }] = visible.caseFiles
  const declared = (pairs: string[]) =>
    written.replace(
      /export type Cases.*/s,
      pairs.map((pair, at) => `type Case${at} = Expect<Equal<${pair}>>\n`).join(''),
    )
  const SECRET = "Answer<readonly ['secret']>, 'secret'"
  const withFile = (file) => ({ ...visible, caseFiles: [...visible.caseFiles, { hidden: true, ...file }] })
  const hidden = withFile({ name: 'hidden-cases.ts', text: declared([SECRET]) })
  const pairs = ['Answer<[2]>, 2', SECRET, 'Answer<readonly [4]>, 4', 'Answer<[5, 6]>, 5']
  const drawn = withFile({ name: 'drawn-cases.ts', drawn: true, text: declared(pairs) })
  const TEXT = 'export type Answer<T> = T extends [infer One] ? One : never'
  const secretive = [gradingWith({ showHidden: false }), gradingWith({ hints: false, showHidden: false })]

  test.each([
    ['hidden', hidden],
    ['drawn', drawn],
  ])('gets a cause from a %s case, if that may be shown', async (_, on) => {
    const result = await grade(on, TEXT)
    expect(result.causes).toMatchObject([{ kind: 'readonly-pattern', mends: 1, hidden: true }])
    expect(feedbackText(result, { ...PLAIN, width: 1000 })).toMatch(/'secret'.*makes that case hold/)
    for (const quietly of secretive) expect(JSON.stringify(await quietly(on, TEXT))).not.toMatch(/causes|"expected"/)
  })

  test("is not given the cause of another's drawn case", async () => {
    const [first] = (await grade(drawn, TEXT)).causes
    const [second] = (await grade(drawn, TEXT.replace('[infer', 'readonly [infer'))).causes
    expect([first.kind, second.kind]).toEqual(['readonly-pattern', 'pattern'])
  })

  test('is promised no repair that breaks a written case', async () => {
    const on = {
      ...drawn,
      caseFiles: [...equal('Answer<readonly [1]>, never', 'Answer<[1]>, 1').caseFiles, drawn.caseFiles[1]],
    }
    expect((await grade(on, TEXT)).causes).toMatchObject([{ kind: 'falls-through', mends: 0, hidden: true }])
    for (const quietly of secretive) expect(JSON.stringify(await quietly(on, TEXT))).not.toMatch(/causes|secret/)
  })
})

test('with `showHidden: false`, a cause from a hidden case goes to the teacher and not to the student', async () => {
  const answer = "export type Last<T extends readonly unknown[]> = T extends [] ? never : [null, ...T][T['length']]"
  const week = 'title: Week\nchallenges: [last-item]\nshowHidden: false\n'
  const dir = classFolder({ 'bo/last-item.ts': answer }, { 'week.yml': week })
  await gradeIn(dir)
  const files = filesIn(join(dir, 'out'))
  expect(JSON.parse(files['class.json']).students[0].challenges[0].causes).toMatchObject([{ hidden: true }])
  expect(files['feedback/bo.txt']).not.toMatch(/mutable|Last<readonly/)
})
