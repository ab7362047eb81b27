// Every file is a view of one record for each student, so all of them must tell each student the same mark.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stringify } from 'csv-stringify/sync'
import fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { marked, OMIT, reportIn, rowsOf, under, zip } from '../../support/class.ts'
import { PICK, PICK_WITHOUT_MODIFIERS as WRONG } from '../../support/files.ts'

/** What is handed in, and what pick and omit earn by it. Null is in doubt. */
const WORK = {
  right: { files: { 'pick.ts': PICK, 'omit.ts': OMIT }, earns: [1, 3] },
  half: { files: { 'pick.ts': WRONG, 'omit.ts': OMIT }, earns: [0, 3] },
  little: { files: { 'pick.ts': PICK }, earns: [1, 0] },
  attempts: { files: { 'pick.ts': PICK, 'old/pick.ts': WRONG, 'omit.ts': OMIT }, earns: [null, 3] },
  sealed: { files: { 'pick.ts': WRONG, 'omit.ts': OMIT, 'final.zip': 'PK' }, earns: [null, 3] },
  empty: { files: { 'README.md': '' }, earns: [null, null], isBlank: true },
  twice: { files: { 'pick.ts': PICK }, earns: [null, null] },
  none: { files: {}, earns: [null, null], isBlank: true },
}
const OVERRIDES = { pick: ['pick', '0.5'], total: ['', '2'], bonus: ['', '-1'], waived: ['late', '0'] }
const STATES = { plain: 'Submitted', late: 'Submitted - 1 day 2 hours late', draft: 'Draft (not submitted)' }

const work = fc.constantFrom('right', 'half', 'little', ...Object.keys(WORK))
const person = fc.record({
  work,
  team: fc.constantFrom(0, 1, undefined, undefined, undefined),
  override: fc.constantFrom(undefined, undefined, ...Object.keys(OVERRIDES)),
  state: fc.constantFrom('plain', 'plain', 'plain', 'late', 'late', 'draft', 'locked'),
})
const classes = fc
  .tuple(fc.array(person, { minLength: 14, maxLength: 20 }), fc.tuple(work, work))
  .map(([drawn, ofTeams]) =>
    drawn.map((one, at) => {
      const name = `Student ${'abcdefghijklmnopqrst'[at].repeat(3)}`
      const group = one.team === undefined ? '' : `Team ${'XY'[one.team]}`
      return { ...one, name, id: 11 + at, group, sender: group || name, work: ofTeams[one.team] ?? one.work }
    }),
  )

/** The mark by the guide's rules, worked out apart from the code. */
function expectedFor({ work: kind, override, state }, isMoodle) {
  const { earns, isBlank } = WORK[kind]
  const [pick, omit] = override === 'pick' ? [0.5, isBlank ? 0 : earns[1]] : earns
  const isAccepted = override === 'total' || override === 'bonus'
  if (isMoodle && (state === 'locked' || (state === 'draft' && !isAccepted))) return null
  if (override === 'total') return 2
  if (pick === null || omit === null) return null
  const isLate = isMoodle && state === 'late' && override !== 'waived' && kind !== 'none'
  return Math.max(0, pick + omit - (isLate ? 1 : 0) - (override === 'bonus' ? 1 : 0))
}

const SYSTEMS = {
  list: {
    folders: ({ sender, work: kind }) => [sender, ...(kind === 'twice' ? [`${sender} (1)`] : [])],
    roster: (people) => [['name', 'group'], ...people.map(({ name, group }) => [name, group])],
    column: 'points',
  },
  moodle: {
    folders: ({ sender, id, team }) => [`${sender}_${team === undefined ? id : 90 + team}_assignsubmission_file`],
    roster: (people) => [
      [
        'Identifier',
        'Full name',
        'Status',
        'Group',
        'Grade',
        'Maximum Grade',
        'Grade can be changed',
        'Feedback comments',
      ],
      ...people.map(({ id, name, state, group }) => {
        return [
          `Participant ${id}`,
          name,
          STATES[state] ?? STATES.plain,
          group,
          '',
          '4.00',
          state === 'locked' ? 'No' : 'Yes',
          '',
        ]
      }),
    ],
    column: 'Grade',
  },
}

const numberIn = (cell) => (cell === '' || cell === undefined ? null : Number(cell))
const scoreIn = (text) => numberIn(/^Score: ([\d.]+) of/m.exec(text ?? '')?.[1])

test.each(Object.keys(SYSTEMS))('with a %s roster, all files agree on the mark of every student', async (system) => {
  const { folders, roster, column } = SYSTEMS[system]
  const isMoodle = system === 'moodle'
  const seen = { marked: 0, unmarked: 0, apartFromGroup: 0, byOverrideAlone: 0 }
  const property = fc.asyncProperty(classes, async (drawn) => {
    // Moodle keeps one submission for each student.
    const people = drawn.map((one) => (isMoodle && one.work === 'twice' ? { ...one, work: 'little' } : one))
    const submissions = Object.assign(
      {},
      ...people.flatMap((one) => folders(one).map((dir) => under(dir, WORK[one.work].files))),
    )
    const rows = people.flatMap(({ name, override }) => (override ? [[name, ...OVERRIDES[override]]] : []))
    const run = await marked(submissions, {
      roster: stringify(roster(people)),
      overrides: stringify([['student', 'challenge', 'points'], ...rows]),
      settings: 'late: { perDay: 12.5% }\n',
    })
    const json = JSON.parse(run.files['class.json'])
    const report = reportIn(run.files)
    const [grades, marks] = ['grades.csv', 'marks.csv'].map(
      (name) => new Map(rowsOf(run.files[name]).map((row) => [row[0], row])),
    )
    const sent = run.files['moodle-feedback.zip']
      ? unzipSync(readFileSync(join(run.dir, 'out', 'moodle-feedback.zip')))
      : {}
    const expected = people.map((one) => expectedFor(one, isMoodle))
    expect([json.marks.length, report.students.length, marks.size - 1]).toEqual(Array(3).fill(people.length))

    for (const [at, one] of people.entries()) {
      const [{ name, sender }, points, record] = [one, expected[at], json.marks[at]]
      const row = report.students.find(({ shownName }) => shownName === name)
      const ownRow = grades.get(`${name} (own mark)`) ?? grades.get(name) ?? grades.get(sender)
      expect({
        json: record.points,
        report: row.points,
        import: numberIn(run.column(column)[at]),
        marks: numberIn(marks.get(name)[1]),
        grades: numberIn(ownRow?.[1]),
        feedback: scoreIn(run.files[record.feedback]),
        comment: isMoodle ? scoreIn(run.column('Feedback comments')[at]) : points,
      }).toEqual({
        json: points,
        report: points,
        import: points,
        marks: points,
        grades: points,
        feedback: points,
        comment: points,
      })
      const parts = record.challenges.map((part) => part.points)
      expect([row.cells.map((cell) => cell[1]), marks.get(name).slice(4, 6).map(numberIn)]).toEqual([parts, parts])
      expect(record.reason === undefined).toBe(points !== null)

      const file = Object.keys(sent).find((path) => path.startsWith(`${sender}_`))
      if (file) expect(scoreIn(strFromU8(sent[file]))).toBe(points)
      for (const entry of json.students.filter(({ student }) => record.submissions.includes(student))) {
        expect(entry.members?.find((member) => member.name === name) ?? entry.mark).toMatchObject({ points })
        expect([numberIn(grades.get(entry.student)[1]), scoreIn(run.files[entry.feedback])]).toEqual(
          Array(2).fill(entry.mark.points),
        )
      }
      seen[points === null ? 'unmarked' : 'marked']++
      if (one.group && grades.has(name)) seen.apartFromGroup++
      if (one.work === 'none' && points !== null) seen.byOverrideAlone++
    }

    const given = expected.filter((points) => points !== null)
    const passedOmit = people.filter((one, at) => expected[at] !== null && WORK[one.work].earns[1] === 3)
    expect(report.summary).toEqual(json.summary)
    expect(json.summary).toMatchObject({ marked: given.length, unmarked: people.length - given.length })
    expect(json.summary.meanPoints).toBeCloseTo(given.reduce((a, b) => a + b) / given.length, 1.9)
    expect(json.summary.challenges[1].statuses.passed ?? 0).toBe(passedOmit.length)
  })
  await fc.assert(property, { seed: 21, numRuns: 8, endOnFailure: true })
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(1)
})

const TWICE = { 'Jo Ash.zip': zip({ 'pick.ts': PICK }), 'Jo Ash (1).zip': zip({ 'pick.ts': PICK, 'omit.ts': OMIT }) }
const JO = { roster: 'name\nJo Ash\n' }
const HEADER = 'student,challenge,points\n'

test.each([
  ['no override', { ...JO }, null],
  ['an override that names a submission', { ...JO, overrides: `${HEADER}Jo Ash (1),,3\n` }, 3],
  ['an override of one challenge only', { ...JO, overrides: `${HEADER}Jo Ash,pick,1\n` }, null],
  ['the best attempt counting', { ...JO, settings: 'attempts: best\n' }, 4],
])('two submissions of one student have one mark, with %s', async (_, marking, points) => {
  const { files } = await marked(TWICE, marking)
  expect(reportIn(files).students).toMatchObject([{ shownName: 'Jo Ash', points, submissions: { length: 2 } }])
  const feedback = Object.keys(files).filter((name) => name.startsWith('feedback'))
  expect(feedback.map((name) => scoreIn(files[name]))).toEqual([points, points, points])
})

test('refuses an override of work that could be that of two students', async () => {
  const marking = { roster: 'name,id\nSam Lee,1001\nSam Lee,1002\n', overrides: `${HEADER}Sam Lee (1),,3\n` }
  await expect(marked({ 'Sam Lee (1)/pick.ts': PICK }, marking)).rejects.toThrow(
    'could be the work of several students',
  )
})

test('tells a student that unread work is not graded, and not that it was not attempted', async () => {
  const { files } = await marked({ 'al/work.7z': '7z', 'bo.zip': 'PK', 'cy.zip': zip({}), 'di/pick.ts': PICK })
  for (const name of ['al', 'bo', 'cy']) {
    expect(files[`feedback/${name}.txt`]).toMatch(/none yet[\s\S]*\? pick {2}not graded\n\n\? omit {2}not graded\n$/)
  }
  const { marks, summary } = JSON.parse(files['class.json'])
  expect(marks.map(({ reason }) => reason?.kind)).toEqual(['unread', 'unread', 'no-answers', undefined])
  expect(summary.challenges.map(({ statuses }) => statuses)).toEqual([{ passed: 1 }, { unattempted: 1 }])
})
