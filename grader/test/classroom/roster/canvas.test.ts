import { expect, test } from 'vitest'
import { marked, OMIT } from '../../support/class.ts'
import { PICK, PICK_WITHOUT_MODIFIERS } from '../../support/files.ts'
import { imported } from '../../support/roster.ts'

const canvas = (id) => ({ system: 'canvas', id })
const gradebook = (...rows) => `Student,ID,Section,Week 1 (56)\nPoints Possible,,,8.00\n${rows.join('\n')}\n`

test('keeps an excused cell and the mark of unread work, and lists each mark that changes', async () => {
  const { column, review } = await marked(
    {
      'quillada_101_9001_pick.ts': PICK,
      'brambleben_102_9002_week1.7z': '7z',
      'foxcass_103_text.html': '<p>my answers</p>',
      'novakdara_104_9003_pick.ts': PICK,
      'asheve_105_9004_omit.ts': OMIT,
    },
    {
      roster: gradebook(
        '"Quill, Ada",101,A,EX',
        '"Bramble, Ben",102,A,7.00',
        '"Fox, Cass",103,A,5',
        '"Novak, Dara",104,A,3.00',
        '"Ash, Eve",105,A,6.00',
      ),
    },
  )
  expect(column('Week 1 (56)')).toEqual(['8.00', 'EX', '7.00', '5', '2', '6.00'])
  expect(review).toEqual([
    'unread: Bramble, Ben: week1.7z could not be graded. Their cell in import.csv still holds the earlier 7.00.',
    'unread: Fox, Cass: text.html could not be graded. Their cell in import.csv still holds the earlier 5.',
    'kept: Quill, Ada: The cell has "EX". The work earns 2.',
    'changed: Novak, Dara: 3.00 becomes 2.',
  ])
})

test('takes the higher attachment id where two downloads were unpacked in one folder', async () => {
  const { column, review } = await marked(
    {
      'quillada_101_9001_pick.ts': PICK_WITHOUT_MODIFIERS,
      'quillada_101_9002_omit.ts': OMIT,
      'quillada_LATE_101_10005_pick-1.ts': PICK,
      'brambleben_102_9003_pick.ts': PICK,
      'brambleben_102_9004_pick.ts': PICK_WITHOUT_MODIFIERS,
      'foxcass_103_9006_pick.ts': PICK,
      'foxcass_103_9007_all.rar': 'Rar!',
    },
    { roster: gradebook('"Quill, Ada",101,A,', '"Bramble, Ben",102,A,', '"Fox, Cass",103,A,') },
  )
  expect(column('Week 1 (56)')).toEqual(['8.00', '8', '0', ''])
  expect(review).toEqual([
    'unread: Fox, Cass: all.rar could not be graded.',
    'late: Quill, Ada: Late submissions',
    'resubmitted: Bramble, Ben: The latest upload, pick.ts, counts in place of 1 earlier one.',
    'resubmitted: Quill, Ada: The latest upload, pick-1.ts, counts in place of 1 earlier one.',
  ])
})

test('grades an archive that the teacher has unpacked in place', async () => {
  const { column, review } = await marked(
    { 'quillada_101_9001_week1/omit.ts': OMIT, 'brambleben_102_9002_pick.ts': PICK },
    { roster: gradebook('"Quill, Ada",101,A,', '"Bramble, Ben",102,A,') },
  )
  expect([column('Week 1 (56)'), review]).toEqual([['8.00', '6', '2'], []])
})

test('does not take files that share one number for its download', async () => {
  const { column } = await marked({ 'hw_1_2_ann.ts': '', 'hw_1_2_bo.ts': '' })
  expect(column('student')).toEqual(['hw_1_2_ann', 'hw_1_2_bo'])
})

test("gives a group's mark to its members by a group column, and to nobody without one", async () => {
  const people = ['"Quill, Ada",101,A', '"Bramble, Ben",102,A', '"Fox, Cass",103,A']
  const work = [
    ['teamred', 4, canvas('101')],
    ['team2', 1, canvas('103')],
  ]
  const groups = ['Team Red', 'Team Red', 'Team 2']
  const withGroups = `Student,ID,Section,group\n${people.map((row, at) => `${row},${groups[at]}\n`).join('')}`
  expect((await imported(withGroups, work)).rows.map((row) => row.at(-1))).toEqual(['Week 1', '4', '4', '4', '1'])

  const { rows, review } = await imported(gradebook(...people), work)
  expect(rows.slice(2).map((row) => row.at(-1))).toEqual(['', '', ''])
  expect(review).toContainEqual(expect.stringContaining('unmatched: teamred: its id, 101, is that of Quill, Ada'))
})

test.each([
  ['"1,000.00"', '1,000.00', '750'],
  ['"1,000"', '1000', '750'],
  ['"1.000,00"', '1.000,00', '750'],
  ['"2,50"', '2,50', '1,88'],
])('reads LastName and FirstName, and %s points', async (stated, outOf, mark) => {
  const roster = `LastName,FirstName,ID,Section,Week 1 (56)\nPoints Possible,,,,${stated}\nQuill,Ada,101,A,\n`
  expect((await imported(roster, [['quillada', 3, canvas('101')]])).rows).toEqual([
    ['LastName', 'FirstName', 'ID', 'Section', 'Week 1 (56)'],
    ['Points Possible', '', '', '', outOf],
    ['Quill', 'Ada', '101', 'A', mark],
  ])
})

test('says that a column will be new, and names the one that nearly matches', async () => {
  const roster = 'Student,ID,Section,Essay (55),Week 1: types (56)\n"Quill, Ada",101,A,,\n'
  const { review } = await imported(roster, [['quillada', 3, canvas('101')]])
  expect(review).toEqual([expect.stringMatching(/create a new assignment in Canvas\. The nearest is "Week 1: types":/)])
})
