import { join } from 'node:path'
import { expect, test } from 'vitest'
import { HEADINGS } from '../../../src/classroom/marks/review.ts'
import { classFolder, filesIn, marked, OMIT, reportIn, rowsOf } from '../../support/class.ts'
import { typedrill } from '../../support/cli.ts'
import { PICK } from '../../support/files.ts'

test('the console, review.csv and the report list the same things', async () => {
  const cwd = classFolder(
    {
      'quillada_LATE_101_1_pick.ts': PICK,
      'brambleben_102_2_pick.ts': `// @ts-nocheck\n${PICK}`,
      'foxcass_103_3_pick.ts': PICK + ' '.repeat(2048),
      'novakdara_104_4_=cmd.rar': 'Rar!',
      'nobody_999_5_pick.ts': PICK,
    },
    {
      'roster.csv': `Student,ID,Section,Week 1 (5)\nPoints Possible,,,4\n"Quill, Ada",101,A,3
"Bramble, Ben",102,A,\n"Fox, Cass",103,A,\n"Novak, Dara",104,A,\n"Ash, Eve",105,A,\n`,
    },
  )
  const flags = ['--assignment', 'week.yml', '--roster', 'roster.csv', '--out', 'out', '--max-size', '1']
  const { code, stdout } = await typedrill(['class', 'class', ...flags], { cwd })
  const files = filesIn(join(cwd, 'out'))
  const rows = rowsOf(files['review.csv']).slice(1)
  expect(code).toBe(0)
  expect(rows.map(([student, , , kind]) => `${kind} ${student}`)).toEqual([
    'unread Novak, Dara',
    'changed Quill, Ada',
    'not-submitted Ash, Eve',
    'unmatched nobody',
    'late Quill, Ada',
    'rejected Bramble, Ben',
    'over-limit Fox, Cass',
    'warning Novak, Dara',
    'warning Novak, Dara',
  ])
  expect(rows[0][4]).toBe("'=cmd.rar could not be graded.")

  const { notes } = reportIn(files)
  expect(notes.flatMap(({ heading, lines }) => lines.map((line) => [heading, line]))).toEqual(
    rows.map(([student, , , kind]) => [HEADINGS[kind], expect.stringContaining(student)]),
  )
  for (const [student, , , kind] of rows) expect(stdout).toMatch(new RegExp(`${HEADINGS[kind]}:\\s+${student}`))
})

const CANVAS_HEAD = 'Student,ID,Section,Week 1 (5)\nPoints Possible,,,20\n'

test('keeps points that an override puts above the maximum, and lists them', async () => {
  const { column, review } = await marked(
    { 'al_1_11_all.ts': PICK + OMIT, 'bo_2_12_pick.ts': PICK, 'cy_3_13_pick.ts': PICK },
    {
      roster: `${CANVAS_HEAD}Al,1,A,\nBo,2,A,\nCy,3,A,\nDi,4,A,\n`,
      overrides: 'student,challenge,points\nAl,omit,+1\nBo,pick,+50%\nCy,omit,3\nDi,,4\nDi,,+2\n',
    },
  )
  expect(column('Week 1 (5)').slice(-4)).toEqual(['25', '7.5', '20', '30'])
  expect(review.filter((line) => line.startsWith('above-maximum'))).toEqual([
    "above-maximum: Di: The total is 6 of 4, which is 30 of the gradebook's 20.",
    'above-maximum: Al: It has 4 of 3.',
    "above-maximum: Al: The total is 5 of 4, which is 25 of the gradebook's 20.",
    'above-maximum: Bo: It has 1.5 of 1.',
  ])
})

test('says whose cell still holds an earlier mark, when they now have none', async () => {
  const cwd = classFolder(
    { 'al_1_11_pick.ts': PICK, 'bo_2_12_work.rar': 'Rar!' },
    { 'roster.csv': `${CANVAS_HEAD}Al,1,A,5\nBo,2,A,0\nCy,3,A,12.5\nDi,4,A,\n` },
  )
  const flags = ['--assignment', 'week.yml', '--roster', 'roster.csv', '--out', 'out']
  const { stdout } = await typedrill(['class', 'class', ...flags], { cwd })
  const files = filesIn(join(cwd, 'out'))
  expect(
    rowsOf(files['import.csv'])
      .slice(-4)
      .map((row) => row.at(-1)),
  ).toEqual(['5', '0', '12.5', ''])
  const rows = rowsOf(files['review.csv'])
    .slice(1)
    .filter(([, , , kind]) => kind !== 'warning')
  expect(rows.map(([student, , , kind, detail]) => [student, kind, detail])).toEqual([
    ['Bo', 'unread', 'work.rar could not be graded. Their cell in import.csv still holds the earlier 0.'],
    ['Cy', 'not-submitted', 'No submission is theirs. Their cell in import.csv still holds the earlier 12.5.'],
    ['Di', 'not-submitted', 'Did not submit'],
  ])
  expect(stdout).toMatch(/import\.csv still holds an earlier mark for Bo \(0\).* Cy \(12\.5\)\n/)
})
