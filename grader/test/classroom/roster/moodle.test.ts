import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { marked, OMIT, rowsOf } from '../../support/class.ts'
import { PICK, PICK_WITHOUT_MODIFIERS } from '../../support/files.ts'
import { imported } from '../../support/roster.ts'

const moodle = (id) => ({ system: 'moodle', id })
const TEAMS = `Identifier,Full name,Status,Group,Grade,Maximum Grade
Participant 11,Ada Quill,Submitted for grading,Team Red,,100.00
Participant 12,Ben Bramble,Submitted for grading,Team Blue,,100.00
Participant 13,Cass Fox,Submitted for grading,Team Red,,100.00
Participant 14,Dara Novak,Submitted for grading,Team Blue,,100.00
`
const TEAM_WORK = [
  ['Team Red', 4, moodle('12')],
  ['Team Blue', 0, moodle('13')],
]

test("gives a group's mark to its members, and not to the participant who has the group's id", async () => {
  const { rows, review } = await imported(TEAMS, TEAM_WORK)
  expect(rows.slice(1).map((row) => row[4])).toEqual(['100', '0', '100', '0'])
  expect(review).toEqual([])
})

test('refuses a match by id whose name differs', async () => {
  const roster = TEAMS.replace(/(Group|Team \w+),/g, '')
  const { rows, unmatched } = await imported(roster, TEAM_WORK)
  expect(rows).toEqual(rowsOf(roster))
  expect(unmatched).toEqual(['Team Red', 'Team Blue'])
})

test('gives no mark where two groups have one name', async () => {
  const { rows, review } = await imported(TEAMS, [TEAM_WORK[0], ['Team Red', 0, moodle('15')]])
  expect(rows).toEqual(rowsOf(TEAMS))
  expect(review).toContainEqual(expect.stringMatching(/^ambiguous: Ada Quill/))
})

const STATES = `Identifier,Full name,Status,Grade,Maximum Grade,Grade can be changed,Online text,Feedback comments
Participant 11,Ada Quill,Submitted for grading,,8.00,Yes,=1+1,
Participant 12,Ben Bramble,Submitted for grading - 2 days 3 hours late,,8.00,Yes,,"- see me; -2\r\n  =""twice"" "
Participant 13,김민준,Submitted for grading,5.00,8.00,No,,
Participant 14,Dara Novak,Submitted for grading,7.00,8.00,Yes,,
Participant 15,Eve Ash,Draft (not submitted),,8.00,Yes,,
Participant 16,=Abe Absent,No submission - Assignment is overdue by: 3 days,,8.00,Yes,,+1 for asking
`

test('lists late, draft and locked work, and sends feedback only with a mark', async () => {
  const { dir, rows, column, review, files } = await marked(
    {
      'Ada Quill_11_assignsubmission_file/omit.ts': OMIT,
      'Ben Bramble_12_assignsubmission_file_/pick.ts': PICK,
      '김민준_13_assignsubmission_file/pick.ts': PICK,
      'Dara Novak_14_assignsubmission_file_pick.ts': PICK_WITHOUT_MODIFIERS,
      'Eve Ash_15_assignsubmission_file/pick.ts': PICK,
    },
    { roster: STATES },
  )
  expect(column('Grade')).toEqual(['6', '2', '5.00', '0', '', ''])
  expect(review).toEqual([
    'draft: Eve Ash: Draft (not submitted). The work earns 2.',
    'kept: 김민준: Grade can be changed: No. The work earns 2.',
    'changed: Dara Novak: 7.00 becomes 0.',
    "not-submitted: '=Abe Absent: Did not submit",
    'late: Ben Bramble: 2 days 3 hours late',
  ])
  expect(JSON.parse(files['class.json']).students.map(({ late }) => late)).toEqual([false, true, false, false, false])

  const before = rowsOf(STATES)
  expect([rows[3], rows[5], rows[6]]).toEqual([before[3], before[5], before[6]])
  expect(rows[2]).toEqual(before[2].with(3, '2'))
  expect(rows[1].slice(-2)).toEqual(["'=1+1", expect.stringMatching(/^Score: 3 of 4 points .*<br>omit: passed$/)])
  expect(rows[4].at(-1)).toMatch(/<br>pick: \d+ of \d+ cases fail\. The first is "/)

  const zipped = unzipSync(readFileSync(join(dir, 'out', 'moodle-feedback.zip')))
  expect(Object.keys(zipped)).toEqual(
    ['Ada Quill_11', 'Ben Bramble_12', 'Dara Novak_14'].map((who) => `${who}_assignsubmission_file_/feedback.txt`),
  )
  expect(Buffer.from(Object.values(zipped)[0]).toString()).toBe(files['feedback/Ada-Quill.txt'])
})

test('reads groups and states in another language', async () => {
  const roster = `ID,Vollständiger Name,Status,Gruppe,Bewertung,Bestwertung,Bewertung kann geändert werden,Zuletzt geändert (Abgabe),Zuletzt geändert (Bewertung)
Teilnehmer/in11,Ada Quill,Zur Bewertung abgegeben - 2 Tage zu spät,Rot,,"10,00",Ja,-,-
Teilnehmer/in12,Ben Bramble,Zur Bewertung abgegeben,Rot,"3,00","10,00",Nein,-,-
Teilnehmer/in13,Cass Fox,Entwurf (nicht abgegeben),Blau,,"10,00",Ja,-,-
`
  const { rows, review } = await imported(roster, [
    ['Rot', 3, moodle('13')],
    ['Blau', 4, moodle('11')],
  ])
  expect(rows.slice(1).map((row) => row[4])).toEqual(['7,5', '3,00', ''])
  expect(review.map((line) => line.split(':')[0])).toEqual(['kept', 'draft', 'late'])
})
