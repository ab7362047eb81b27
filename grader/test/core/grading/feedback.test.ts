import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { contrast } from '../../../src/core/grading/contrast.ts'
import { excerptLines } from '../../../src/core/report/excerpt.ts'
import { PLAIN } from '../../../src/core/report/style.ts'
import { challenge, PICK, PICK_WITHOUT_MODIFIERS } from '../../support/files.ts'
import { challengeWith, failing, gradingWith } from '../../support/grading.ts'

const grade = gradingWith()
const gradeQuietly = gradingWith({ showHidden: false })

async function compare(actual, expected, rest = '') {
  const one = challengeWith(`'the case': Expect<Equal<Answer, ${expected}>>`, rest)
  return failing(await grade(one, `export type Answer = ${actual}`))[0]
}

describe('a failing comparison', () => {
  test('shows the expression, what it uses, and both types', async () => {
    expect(failing(await grade('pick', PICK_WITHOUT_MODIFIERS))).toContainEqual({
      name: 'keeps an optional key optional',
      hidden: false,
      passed: false,
      expression: "MyPick<Book, 'pages'>",
      given: ['type Book = { title: string; readonly isbn: string; pages?: number }'],
      expected: '{ pages?: number }',
      actual: '{ pages: number | undefined }',
    })
  })

  test.each([
    ['Omit<{ a: 1; b: 2 }, "b"> & Partial<{ b: 2 }>', '{ a: 1 } & { b?: 2 }'],
    ['Readonly<Record<"a-b" | 7, boolean | null>>', "{ readonly 7: boolean | null; readonly 'a-b': boolean | null }"],
    ['Promise<Pick<{ a: Date; b: 2 }, "a">[]>', 'Promise<{ a: Date }[]>'],
    ['readonly [1, "it\'s"?, ...(1n | 2n)[]]', "readonly [1, 'it\\'s'?, ...(1n | 2n)[]]"],
    ['{ [key: string]: (() => void) | undefined }', '{ [key: string]: (() => void) | undefined }'],
    ['Tree\ninterface Tree { leaves: Tree[] }', '{ leaves: Tree[] }'],
    ['{ kind: 1 } & { kind: 2 }', 'never'],
    ['`id-${number}`', '`id-${number}`'],
  ])('expands %j', async (actual, printed) => {
    expect((await compare(actual, '0')).actual).toBe(printed)
  })

  test('says when only flatness differs', async () => {
    expect((await compare('{ a: 1 } & { b: 2 }', '{ a: 1; b: 2 }')).message).toMatch(/intersection.*flat object/)
  })

  test('says when an any is inside', async () => {
    expect((await compare('{ a: { b: any } }', '{ a: { b: 1 } }')).message).toMatch(/`any` inside/)
  })

  test('says when two different types print alike', async () => {
    const result = await compare('Key\nclass Key { #id = 1 }', 'Key', 'class Key { #id = 1 }')
    expect(result).toMatchObject({ expected: 'Key', actual: 'Key', message: expect.stringMatching(/print alike/) })
  })

  test('cuts long types to the part that differs', async () => {
    const wide = (last) =>
      `{ ${Array.from({ length: 40 }, (_, at) => `key${at}: string`).join('; ')}; deep: { same: 1; odd: ${last} } }`
    expect(await compare(wide('2'), wide('1'))).toMatchObject({
      expected: '{ deep: { odd: 1; … }; … }',
      actual: '{ deep: { odd: 2; … }; … }',
    })
  })

  test('survives a type that never ends', async () => {
    const result = await compare('Grow<1>\ntype Grow<T> = { a: Grow<[T]>; b: Grow<T[]>; c: Grow<{ it: T }> }', '0')
    expect(result.actual).toMatch(/^\{ a: \{ a: .*…$/)
  })

  test('always shows two long tuples as different, and briefly', () => {
    const tuple = (values) => ({
      kind: 'tuple',
      readonly: false,
      items: values.map((value) => ({ type: { kind: 'string', value }, optional: false, rest: false })),
    })
    const lists = fc.array(fc.string({ maxLength: 150, size: 'max' }), { minLength: 1, maxLength: 200, size: 'max' })
    fc.assert(
      fc.property(lists, fc.nat(), (values, at) => {
        const { expected, actual } = contrast(
          tuple(values),
          tuple(values.with(at % values.length, `${values[at % values.length]}!`)),
        )
        expect(actual).not.toBe(expected)
        expect(actual.length).toBeLessThanOrEqual(400)
      }),
      { seed: 1, numRuns: 50 },
    )
  })
})

describe('other failures', () => {
  test('a refusal that compiles', async () => {
    const result = await grade('pick', 'export type MyPick<T, K> = { [P in keyof T as P extends K ? P : never]: T[P] }')
    expect(failing(result)[0]).toMatchObject({
      name: 'refuses a key that the type lacks',
      message: expect.stringMatching(/must be a compile error/),
    })
  })

  test('an error in a fixture fails the cases that use it, and no others', async () => {
    const members = "'uses it': Expect<Equal<typeof seat, Answer>>\n'does not': Expect<Equal<Answer, 2>>"
    const rest =
      'const seat: Answer = 1\n// case: takes 2\nconst two: Answer = 2\n// @ts-expect-error refuses 2\nconst no: Answer = 2'
    const result = await grade(challengeWith(members, rest), 'export type Answer = 2')
    expect(result.cases.map(({ name, passed }) => [name, passed])).toEqual([
      ['uses it', false],
      ['does not', true],
      ['takes 2', true],
      ['refuses 2', false],
    ])
  })

  test('an error in the code around a case fails that case', async () => {
    const rest =
      'function around() {\n  const one: Answer = 1\n  // @ts-expect-error refuses 3\n  const three: Answer = 3\n}'
    const result = await grade(challengeWith("'is 2': Expect<Equal<Answer, 2>>", rest), 'export type Answer = 2')
    expect(failing(result)).toMatchObject([{ name: 'refuses 3', message: "Type '1' is not assignable to type '2'." }])
  })

  test('recursion that is too deep explains the limits', async () => {
    const chars = 'type Chars<S> = S extends `${infer A}${infer B}` ? [A, ...Chars<B>] : []'
    const result = await grade('string-length-long', `${chars}\nexport type StringLength<S> = Chars<S>['length']`)
    expect(failing(result)[0].message).toMatch(/about 50 steps.*1,000.*tail recursion/s)
  })

  test('the limits of recursion are not explained where an earlier error is the reason', async () => {
    const answer = "export type MyPick<T, K> = T extends '${infer Rest}' ? Missing | MyPick<Rest, K> : never"
    const { problems } = await grade('pick', answer)
    expect(problems.map(({ code }) => code)).toContain(5114)
    expect(problems.filter(({ message }) => message.includes('tail recursion'))).toEqual([])
  })

  test('a wrong number of type parameters is said in words, and earns no case', async () => {
    const result = await grade('pick', '\nexport type MyPick<T> = T')
    expect(result).toMatchObject({ status: 'failed', problems: [{ line: 2 }] })
    expect(result.problems[0].message).toBe(
      "`MyPick` has 1 type parameter, but the cases give it 2: `MyPick<Book, 'title'>`.",
    )
    expect(failing(result)).toHaveLength(result.cases.length)
  })

  test('broken cases are the fault of the suite, not a zero', async () => {
    const broken = challengeWith("'fine': Expect<Equal<Answer, 1>>", 'type Oops = Missing')
    await expect(grade(broken, 'export type Answer = 1')).rejects.toThrow(
      /test-cases.ts, line 6: Cannot find name 'Missing'/,
    )
  })
})

test.each([
  [PICK.replace('export ', ''), 1, /`MyPick` is declared but not exported/],
  [PICK.replace('MyPick', 'MyPik'), 1, /no export of that name. It exports `MyPik`/],
  [`// 😀 é\n${PICK}const n: number = 'one'`, 3, /not assignable to type 'number'/],
  [`${PICK}type A = “b”`, 2, /curly quote/],
  [`<<<<<<< HEAD\n${PICK}=======\n${PICK}>>>>>>> theirs\n`, 1, /merge conflict/],
  [`\`\`\`ts\n${PICK}\`\`\`\n`, 1, /Markdown code fence/],
])('an error names its cause and line: %j', async (text, line, message) => {
  const result = await grade('pick', text)
  expect(result.status).toBe('error')
  expect(result.problems[0]).toMatchObject({ line, message: expect.stringMatching(message) })
})

describe('a lookup table of the visible cases', () => {
  const visible = [...challenge('string-length').caseFiles[0].text.matchAll(/StringLength<('.*')>, (\d+)>/g)]
  const table = `export type StringLength<S> = ${visible.map(([, text, size]) => `S extends ${text} ? ${size} : `).join('')}-1`

  test('fails the hidden ones, which are shown like any other', async () => {
    const failed = failing(await grade('string-length', table))
    expect(failed.every(({ hidden }) => hidden)).toBe(true)
    expect(failed[0]).toMatchObject({ expression: "StringLength<'Aberystwyth'>", expected: '11', actual: '-1' })
  })

  test('can be shown their names only', async () => {
    const [first] = failing(await gradeQuietly('string-length', table))
    expect(first).toEqual({ name: 'counts a longer name', hidden: true, passed: false })
  })
})

describe('what the learner asks to see', () => {
  const ZIP = `import type { Equal, Expect } from '@type-challenges/utils'
type Head<T> = T extends [infer H, ...unknown[]] ? H : never
type Mine = Expect<Equal<Head<readonly [1]>, 1>>
type Look = Pick<{ a: Head<[2]>; b: 0 }, 'a'>
//   ^?
export type Zip<A extends readonly unknown[], B extends readonly unknown[]> = []`

  test('a pointer gives the type above it, expanded, whatever the status', async () => {
    for (const text of [ZIP, ZIP.replace(/type Mine.*/, '')]) {
      expect((await grade('zip', text)).queries).toEqual([{ line: 4, expression: 'Look', type: '{ a: 2 }' }])
    }
  })

  test('their own failing check is an error with both types, and the cases are still known', async () => {
    const result = await grade('zip', ZIP)
    expect(result).toMatchObject({
      status: 'error',
      cases: [],
      problems: [{ line: 3, expected: '1', actual: 'never' }],
    })
    expect(new Set(result.provisionalCases.map(({ passed }) => passed))).toEqual(new Set([true, false]))
  })
})

describe('a note does not mislead', () => {
  const first = async (pair: string, text: string) =>
    failing(await grade(challengeWith(`a: Expect<Equal<${pair}>>`), text))[0]

  test('an array that was mapped as an object is named, and its methods are no `any` of the answer', async () => {
    const { message } = await first(
      'Answer<number[]>, number[]',
      'export type Answer<T> = { [K in keyof T & string]: T[K] }',
    )
    expect(message).toContain('methods of an array')
    expect(message).not.toContain('`any`')
  })

  test('a long union keeps the members that are expected, and names the extra ones', async () => {
    const one = await first("Answer, 'lap' | 'start'", "export type Answer = 'lap' | 'start' | keyof Math")
    expect(one.expected).toBe("'lap' | 'start'")
    expect(one.message).toMatch(/^Extra: .* and \d+ more\.$/)
  })

  test('`never` in every case is explained once', async () => {
    const text = 'export type Reverse<T> = T extends readonly [infer A, ...infer B] ? [...Reverse<B>, A] : never'
    expect(
      failing(await grade('reverse', text)).filter(({ message }) => message?.includes('Every failing')),
    ).toHaveLength(1)
  })

  test('the mark stays under its place in a line of any length', () => {
    fc.assert(
      fc.property(fc.nat(300), fc.nat(300), fc.integer({ min: 40, max: 100 }), (before, after, width) => {
        const source = `${'a'.repeat(before)}X${'b'.repeat(after)}`
        const [code, mark] = excerptLines({ line: 7, column: before + 1, source }, { ...PLAIN, width })
        expect([mark.indexOf('^'), code.length <= width]).toEqual([code.indexOf('X'), true])
      }),
      { seed: 11 },
    )
  })
})
