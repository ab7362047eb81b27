import { expect, test } from 'vitest'
import { marked, OMIT } from '../../support/class.ts'
import { PICK, PICK_WITHOUT_MODIFIERS } from '../../support/files.ts'
import { imported } from '../../support/roster.ts'

const COLUMN = 'Week 1 [Total Pts: 8 Score] |123'
const gradebook = (...rows) => `Last Name,First Name,Username,Last Access,Essay [Total Pts: 5 Score] |122,${COLUMN}
${rows.join('\n')}\n`
const receipt = (name, text = 'There is no student submission text data for this assignment.') =>
  `Name: ${name}\nAssignment: Week 1\nCurrent Grade: Needs Grading\n\nSubmission Field:\n${text}\n\nComments:\n`
const attempt = (username, day) => `Week_1_${username}_attempt_2026-10-${day}-09-15-00`

test("groups files by username, takes the latest attempt, and fills in the assignment's column", async () => {
  const roster = gradebook(
    'Quill,Ada,a_quill,,4,Needs Grading',
    'Quill,Al,quill,,4,',
    'Fox,Cass,cfox,,4,Needs Grading(3.00)',
    'Ash,Eve,eash,,4,Needs Grading',
  )
  const { files, review } = await marked(
    {
      [`${attempt('a_quill', '05')}.txt`]: receipt('Ada Quill (a_quill)'),
      [`${attempt('a_quill', '05')}_pick.ts`]: PICK_WITHOUT_MODIFIERS,
      [`${attempt('a_quill', '05')}_omit.ts`]: OMIT,
      [`${attempt('a_quill', '06')}_pick.ts`]: PICK,
      [`${attempt('cfox', '05')}_pick.ts`]: PICK,
      [`${attempt('eash', '05')}.txt`]: receipt('Eve Ash (eash)', '<p>Here is omit.</p>'),
      [`${attempt('eash', '05')}_pick.ts`]: PICK,
    },
    { roster: Buffer.from(`\ufeff${roster.replaceAll(',', '\t')}`, 'utf16le') },
  )
  expect(files['import.csv'].split('\r\n')).toEqual([
    `\ufeff"Last Name","First Name","Username","${COLUMN}"`,
    '"Quill","Ada","a_quill","8"',
    '"Quill","Al","quill",""',
    '"Fox","Cass","cfox","2"',
    '"Ash","Eve","eash","Needs Grading"',
    '',
  ])
  expect(review).toEqual([
    'unread: Eve Ash: text.html could not be graded.',
    'changed: Cass Fox: Needs Grading(3.00) becomes 2.',
    'not-submitted: Al Quill: Did not submit',
    expect.stringMatching(/^resubmitted: Ada Quill: /),
  ])
})

test('does not guess where a username starts when there is no receipt', async () => {
  const work = { [`${attempt('a_quill', '05')}_pick.ts`]: PICK }
  const both = await marked(work, { roster: gradebook('Quill,Ada,a_quill,,,', 'Quill,Al,quill,,,') })
  expect(both.column(COLUMN)).toEqual(['', ''])
  expect(both.review.map((line) => line.split(':')[0])).toEqual(['ambiguous', 'ambiguous'])
  expect((await marked(work, { roster: gradebook('Quill,Ada,a_quill,,,') })).column(COLUMN)).toEqual(['2'])
})

test('refuses a column that is not in points', async () => {
  await expect(imported(gradebook('Quill,Ada,aq,,,').replace('8 Score', '8 Letter'))).rejects.toThrow(
    'does not take points',
  )
})
