import { join } from 'node:path'
import { expect, test } from 'vitest'
import { filesIn, gradeIn, marked, OMIT, rowsOf } from '../../support/class.ts'
import { typedrill } from '../../support/cli.ts'
import { PICK, PICK_WITHOUT_MODIFIERS } from '../../support/files.ts'

const WORK = {
  'aq/pick.ts': PICK,
  'aq/omit.ts': OMIT,
  'ben/pick.ts': PICK,
  'ben/pick (1).ts': PICK_WITHOUT_MODIFIERS,
  'cy.7z': '7z',
  'red/pick.ts': PICK,
}
const roster = `name,email,team
Ada Quill,aq@example.org,
Ben,b@example.org,
Cy,c@example.org,
Di,d@example.org,
Ed,e@example.org,Red
Fay,f@example.org,Red
`
const HEADER = 'student,challenge,points,note\n'
const overrides = `${HEADER}aq@example.org,,-10%,A day late
"Quill, Ada",omit,-1,Copied in part
ben,pick,1,
Cy,,-1,
Di,,75%,Oral exam
Red,,+1,Good comments
Fay,,0,Took no part
`

test('changes marks, settles doubts, and shows beside the computed mark', async () => {
  const { column, files, review } = await marked(WORK, { roster, overrides })
  expect(column('points')).toEqual(['2.7', '1', '', '3', '2', '0'])
  expect(rowsOf(files['grades.csv'])[1]).toEqual(['aq', '2.7', '4', '67.5', '1', '2'])
  expect(files['feedback/aq.txt'].split('\n').slice(1, 6)).toEqual([
    'Ada Quill',
    'Score: 2.7 of 4 points (67.5%), 2 of 2 challenges passed',
    'Computed: 4',
    'From your teacher, omit: 3 → 2 (-1). Copied in part',
    'From your teacher, total: 3 → 2.7 (-10%). A day late',
  ])
  expect(JSON.parse(files['class.json']).students[0]).toMatchObject({ score: { points: 4 }, mark: { points: 2.7 } })
  expect(files['report.html']).toContain('"shownName":"Ada Quill","late":false,"points":2.7,"computed":4')
  expect(review.filter((line) => !/^(overridden|not-submitted)/.test(line))).toEqual([
    'unread: Cy: cy.7z could not be graded.',
  ])

  expect(files['feedback-by-student/Fay.txt']).toContain('Took no part')
  expect(files['feedback/red.txt']).not.toContain('Took no part')
  expect(files['feedback-by-student/Di.txt']).toContain('Score: 3 of 4 points')
})

test('gives the same files after a regrade and after a merge, and warns when it is forgotten', async () => {
  const { dir, files } = await marked(WORK, { roster, overrides })
  const options = { roster: join(dir, 'roster'), causes: false }
  await gradeIn(dir, { ...options, overrides: join(dir, 'overrides') })
  expect(filesIn(join(dir, 'out'))).toEqual(files)

  for (const index of [1, 2]) await gradeIn(dir, { ...options, out: 'parts', shard: { index, count: 2 } })
  await typedrill(['merge', 'parts', '--overrides', 'overrides', '--out', 'merged'], { cwd: dir })
  expect(filesIn(join(dir, 'merged'))).toEqual(files)

  const { outcome } = await gradeIn(dir, options)
  expect(outcome.warnings).toContain('The former run had --overrides, and this one has none.')
})

test('reads a table as a European Excel saves it', async () => {
  const table = Buffer.from("Note;Points;Student\r\nspät;'+0,5;zoë\r\n;;\r\n", 'latin1')
  expect((await marked({ 'Zoë/pick.ts': '' }, { overrides: table })).column('points')).toEqual(['0.5'])
})

test.each([
  ['Ada Quil,,1,', 'line 2: "Ada Quil" fits nobody in the class. Did you mean "Ada Quill"?'],
  ['\nSam Lee,,1,', 'line 3: "Sam Lee" fits 2 students'],
  [',,1,', 'line 2: it names no student'],
  ['Ada Quill,pcik,1,', 'line 2: "pcik" is not in the assignment. Did you mean "pick"?'],
  ['Ada Quill,,half,', 'line 2: the points must be like'],
  ['Ada Quill,,80,', 'line 2: 80 is more than the 4'],
  ['Ada Quill,,1,5,late', 'line 2: it has more cells than the header'],
  ['Ada Quill,,1,\nada-quill,,2,', 'line 3: line 2 already changes these points'],
])('stops at the row %j', async (row, message) => {
  const tables = { roster: 'Ada Quill\nSam Lee\nSam Lee\n', overrides: `${HEADER}${row}\n` }
  await expect(marked({ 'ada-quill/pick.ts': '' }, tables)).rejects.toThrow(message)
})
