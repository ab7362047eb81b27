import { expect, test } from 'vitest'
import { startedDaysIn } from '../../../src/classroom/roster/duration.ts'
import { marked, OMIT, zip } from '../../support/class.ts'
import { PICK, PICK_WITHOUT_MODIFIERS as WRONG } from '../../support/files.ts'

const BOTH = PICK + OMIT
const RULE = 'late: { perDay: 10%, cap: 25% }\n'
const lateIn = (review) => review.filter((line) => /^(late|class)/.test(line))

test.each([
  ['2 days 3 hours late', 3],
  ['2 days late', 2],
  ['23 hours 59 mins late', 1],
  ['4 mins 10 secs late', 1],
  ['1 year 2 days late', 368],
  ['1 Tag 5 Stunden zu spät', 2],
  ['3 jours 1 heure en retard', 4],
  ['5 horas 2 minutos después', 1],
  ['2 дн. 3 час. позже', 3],
  ['2 日 3 時間 遅く提出', 3],
  ['2 blorps late', undefined],
])("Moodle's %j is %s started days", (phrase, days) => {
  expect(startedDaysIn(phrase)).toBe(days)
})

test("takes a share of the maximum for each started day after the due time, up to the cap, by Blackboard's times", async () => {
  const times = {
    a: '15-23-59-59',
    b: '16-00-00-00',
    c: '16-23-59-59',
    d: '17-00-00-01',
    e: '30-12-00-00',
    f: '30-12-00-00',
  }
  const work = Object.entries(times).map(([name, time]) => [
    `W1_${name}_attempt_2027-01-${time}_all.ts`,
    name === 'd' ? PICK : BOTH,
  ])
  const { column, files, review } = await marked(Object.fromEntries(work), {
    settings: `${RULE}due: 2027-01-15 23:59\n`,
    overrides: 'student,challenge,points,note\nf,late,0,Ill\n',
  })
  expect(column('points')).toEqual(['4', '3.6', '3.6', '0.2', '3', '4'])
  expect(files['feedback/b.txt']).toContain('Computed: 4\nLate by 1 day: 4 → 3.6 (-0.4).\n')
  expect(files['feedback/f.txt']).toContain('Late by 15 days: the penalty is waived. Ill\n')
  expect(lateIn(review)[0]).toBe('late: b: Handed in at 2027-01-16 00:00:00. Late by 1 day: 4 → 3.6 (-0.4).')
})

test.each([
  ['latest', '3'],
  ['best', '4'],
])('dates work by the uploads that its graded answers come from, with attempts: %s', async (attempts, ifRewritten) => {
  const both = { 'pick.ts': PICK, 'omit.ts': OMIT }
  const uploads = {
    'a-empty': [both, {}],
    'b-copy': [both, { 'pick.ts': PICK }],
    'c-comment': [both, { 'pick.ts': `// Done\n${PICK}` }],
    'd-blank': [{ 'omit.ts': OMIT }, { 'pick.ts': '' }],
    'e-mended': [{ ...both, 'pick.ts': WRONG }, both],
    'f-rule-kept': [{ ...both, 'pick.ts': `// @ts-nocheck\n${PICK}` }, both],
    'g-rewritten': [both, { 'pick.ts': `${PICK}type Spare = 1\n` }],
    'h-middle': [{ 'pick.ts': PICK }, both, { 'omit.ts': OMIT }],
  }
  const work = Object.entries(uploads).flatMap(([name, all]) =>
    all.map((files, at) => [`W1_${name}_attempt_2027-01-${[15, 18, 16][at]}-10-00-00_work.zip`, zip(files)]),
  )
  const { column, review } = await marked(Object.fromEntries(work), {
    settings: `${RULE}due: 2027-01-15 23:59\nattempts: ${attempts}\n`,
  })
  expect(column('points')).toEqual(['4', '4', '4', '3', '3', '3', ifRewritten, '3.6'])
  expect(review.filter((line) => line.includes('a-empty'))).toEqual([
    'resubmitted: a-empty: The last upload, at 2027-01-18 10:00:00, adds nothing that counts, so the work is dated 2027-01-15 10:00:00.',
  ])
  expect(lateIn(review).at(-1)).toContain('h-middle: Handed in at 2027-01-16 10:00:00.')
})

test("goes by Brightspace's last upload, and says whose time it cannot read", async () => {
  const { column, review } = await marked(
    {
      '1-9 - Al - Jan 15, 2027 915 AM/pick.ts': PICK,
      '1-9 - Al - Jan 16, 2027 1201 AM/omit.ts': OMIT,
      '2-9 - Bo - 20 janvier 2027 à 9h15/all.ts': BOTH,
    },
    { settings: 'late:\n  perDay: 10 %\n  due: 2027-01-15\n' },
  )
  expect(column('points')).toEqual(['3.6', '4'])
  expect(lateIn(review)[0]).toMatch(/^class: .*no late penalty was taken: Bo\.$/)
})

test("compares Gradescope's times in their zones, and does not guess the teacher's", async () => {
  const record = (id, name, time) =>
    `submission_${id}:\n  :submitters:\n  - :name: ${name}\n  :created_at: ${time}.861687000 Z\n`
  const work = {
    'submission_metadata.yml': record(1, 'Al', '2027-01-16 04:59:00') + record(2, 'Bo', '2027-01-16 05:00:01'),
    'submission_1/all.ts': BOTH,
    'submission_2/all.ts': BOTH,
  }
  expect((await marked(work, { settings: `${RULE}due: 2027-01-15T23:59-05:00\n` })).column('points')).toEqual([
    '4',
    '3.6',
  ])
  await expect(marked(work, { settings: `${RULE}due: 2027-01-15 23:59\n` })).rejects.toThrow('needs your offset')
})

test('lists what Canvas calls late, and takes points only where an override says how many', async () => {
  const { column, review } = await marked(
    { 'al_LATE_1_11_all.ts': BOTH, 'bo_LATE_2_12_all.ts': BOTH },
    { settings: RULE, overrides: 'student,challenge,points\nbo,Late,-50%\n' },
  )
  expect(column('points')).toEqual(['4', '2'])
  expect(lateIn(review)).toEqual([
    'late: al: It is not known how late, so no penalty was taken.',
    'late: bo: Late: 4 → 2 (-2).',
  ])
})

test.each([
  ['late: 10%', '"late" must be like'],
  ['late: { perDay: 0.1 }', 'with its sign, like 10%'],
  ['late: { perDay: 110% }', 'from 0% to 100%'],
  ['late: { cap: 50% }', 'needs a share for each day'],
  ['late: { perday: 10% }', 'Did you mean "perDay"?'],
  ['due: 01/02/2027', '"due" must be a date'],
  ['due: 2027-02-30', '"due" must be a date'],
])('refuses %j', async (line, message) => {
  await expect(marked({ 'al/pick.ts': '' }, { settings: `${line}\n` })).rejects.toThrow(message)
})
