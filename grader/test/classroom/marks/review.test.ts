import { join } from 'node:path'
import { expect, test } from 'vitest'
import { HEADINGS } from '../../../src/classroom/marks/review.ts'
import { classFolder, filesIn, reportIn, rowsOf } from '../../support/class.ts'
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
