import { join } from 'node:path'
import { Ledger } from '../../src/classroom/marks/ledger.ts'
import { lineOf } from '../../src/classroom/marks/review.ts'
import { rosterCheckOf } from '../../src/classroom/marks/roster-check.ts'
import { importFile } from '../../src/classroom/output/import-file.ts'
import { readRoster } from '../../src/classroom/roster/read.ts'
import { rowsOf } from './class.ts'
import { folder } from './files.ts'

const assignment = { title: 'Week 1', maxPoints: 4, challenges: [{ id: 'pick', maxPoints: 4 }] }

/** What a roster becomes when graded work is entered in it. Each submission is `[name, points, lms]`. */
export async function imported(content: string | Uint8Array, submissions = []) {
  const path = join(folder({ 'roster.csv': content }), 'roster.csv')
  const students = submissions.map(([name, , lms]) => ({ student: name, submittedAs: name, lms }))
  const names = students.map(({ student }) => student)
  const roster = await readRoster({ ...assignment, path }, names)
  const ledger = new Ledger({ assignment, roster, students, warnings: [] })
  const results = submissions.map(([, points], place) => {
    const challenges = points === null ? [] : [{ id: 'pick', points }]
    return [place, { ...students[place], challenges, ungraded: [], warnings: [] }]
  })
  ledger.settle(new Map(results))
  const { records, review } = ledger.close()
  return {
    rows: rowsOf(importFile(roster, records, new Map(), assignment.maxPoints)),
    review: review.map((item) => `${item.kind}: ${lineOf(item)}`),
    ...rosterCheckOf(roster, ledger.match, students),
  }
}
