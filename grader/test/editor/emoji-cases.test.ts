// An older compiler skips the visible cases that have an emoji. The grader must not, as a handout has no others.
import { expect, test } from 'vitest'
import { challenge } from '../support/files.ts'
import { failing, gradingWith } from '../support/grading.ts'

const grade = gradingWith({ hints: false })

function handedOut(id) {
  const whole = challenge(id)
  return { ...whole, caseFiles: whole.caseFiles.filter(({ hidden }) => !hidden) }
}

test('an answer that counts an emoji twice fails, and the helper is not shown', async () => {
  const answer = `export type StringLength<S extends string, Seen extends 0[] = []> =
    S extends \`\${infer Head}\${infer Rest}\` ? StringLength<Rest, Head extends '🚆' ? [...Seen, 0, 0] : [...Seen, 0]> : Seen['length']`
  expect(failing(await grade(handedOut('string-length'), answer))).toEqual([
    {
      ...{ name: 'counts an emoji as one character', hidden: false, passed: false },
      ...{ expression: "StringLength<'🚆 Köln'>", expected: '6', actual: '7' },
    },
  ])
})

test('a function that refuses an emoji fails', async () => {
  const answer = "export declare function padWith(text: string, width: number, fill: '*' | ' ' | '.' | '-'): string"
  expect(failing(await grade(handedOut('single-char'), answer)).map(({ name }) => name)).toContain('accepts an emoji')
})
