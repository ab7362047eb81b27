import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readSolution } from '../../../src/suite/course/solutions.ts'
import { classFolder, filesIn, gradeIn, marked, rowsOf } from '../../support/class.ts'
import { challenge, PICK, PICK_WITHOUT_MODIFIERS } from '../../support/files.ts'

const LONG_AND_WRONG = `type Keys<T> = { [P in keyof T]-?: T[P] extends undefined ? never : P }[keyof T]
type Kept<T, K> = K extends Keys<T> ? (K extends string ? K : K extends number ? K : never) : never
type Entry<T, P> = P extends keyof T ? [P, T[P]] : [P, never]
export type MyPick<T, K extends keyof T> = { [P in Kept<T, K>]: Entry<T, P> }
`
const REMARK = '// I tried keyof first but the compiler kept shouting at me\n'
const alikeIn = (review) => review.filter((line) => line.startsWith('alike'))

test('lists a shared wrong answer and a shared comment for the teacher alone', async () => {
  const { review, files, column } = await marked({
    'al/pick.ts': LONG_AND_WRONG,
    'bo/pick.ts': `// Mine.\n${LONG_AND_WRONG.replaceAll('Kept', 'Chosen').replaceAll(' ? ', '\n  ? ')}`,
    'cy/pick.ts': REMARK + PICK,
    'di/pick.ts': `${PICK}/* I tried keyof first, but the compiler kept shouting at me! */`,
  })
  expect(alikeIn(review)).toEqual([
    'alike: al: The same wrong answer as bo.',
    'alike: bo: The same wrong answer as al.',
    expect.stringMatching(/^alike: cy: The same comment as di: "I tried keyof/),
    expect.stringMatching(/^alike: di: The same comment as cy: "I tried keyof/),
  ])
  expect(column('points')).toEqual(['0', '0', '1', '1'])
  for (const [name, text] of Object.entries(files))
    if (name.startsWith('feedback')) expect(text).not.toMatch(/alike|The same/)
})

test("passes over short answers, the assignment's own words, a student's second try, and what most of a class has", async () => {
  const hint = challenge('pick').hints[0].replace(/^/gm, '// ')
  const lecture = Object.fromEntries([...'efghij'].map((name) => [`${name}/pick.ts`, REMARK + PICK]))
  const { review } = await marked({
    'a/pick.ts': `${hint}\n${PICK_WITHOUT_MODIFIERS}`,
    'b/pick.ts': `${hint}\n${PICK_WITHOUT_MODIFIERS}`,
    'c/pick.ts': readSolution(challenge('pick')).text,
    'd/pick.ts': LONG_AND_WRONG,
    'd (1)/pick.ts': LONG_AND_WRONG,
    ...lecture,
  })
  expect(alikeIn(review)).toEqual([])
})

test('lists a long answer that is the reference solution', async () => {
  const { text } = readSolution(challenge('roman-numerals'))
  const dir = classFolder(
    { 'al/roman-numerals.ts': text.replace(/^\s*\/\/.*/gm, '') },
    { 'week.yml': 'title: Rome\nchallenges: [roman-numerals]\n' },
  )
  await gradeIn(dir)
  expect(rowsOf(filesIn(join(dir, 'out'))['review.csv']).slice(1)).toEqual([
    ['al', 'al', 'roman-numerals', 'alike', expect.stringContaining('the reference solution')],
  ])
})
