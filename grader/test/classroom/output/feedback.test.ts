import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stringify } from 'csv-stringify/sync'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { takesComment } from '../../../src/classroom/output/moodle-comment.ts'
import { classFolder, filesIn, gradeIn, marked, zip } from '../../support/class.ts'
import { PICK, PICK_WITHOUT_MODIFIERS as WRONG } from '../../support/files.ts'

test('gives Canvas a file for each marked student, named as one of their uploads', async () => {
  const { dir } = await marked(
    {
      'ashann_101_9001_pick.ts': PICK,
      'ashann_101_9002_photo.png': '',
      'brookbo_LATE_102_9003_work.zip': zip({ 'pick.ts': WRONG }),
      'cliffcy_103_9004_pick.ts': PICK,
      'daledee_104_link.html': '',
    },
    {
      roster:
        'Student,ID,Section,Week 1 (5)\n"Ash, Ann",101,A,\n"Brook, Bo",102,A,\n"Cliff, Cy",103,A,EX\n"Dale, Dee",104,A,\n',
    },
  )
  const sent = unzipSync(readFileSync(join(dir, 'out', 'canvas-feedback.zip')))
  expect(Object.keys(sent)).toEqual(['ashann_101_9001_pick.ts', 'brookbo_LATE_102_9003_work.zip'])
  expect(strFromU8(sent['ashann_101_9001_pick.ts'])).toContain('Ash, Ann\nScore: 1 of 4')
  expect(strFromU8(unzipSync(sent['brookbo_LATE_102_9003_work.zip'])['feedback.txt'])).toContain(
    'Brook, Bo\nScore: 0 of 4',
  )
})

test("a regrade replaces our own comment in Moodle's worksheet, and never the teacher's", async () => {
  const work = { 'Al_1_assignsubmission_file/pick.ts': WRONG, 'Bo_2_assignsubmission_file/pick.ts': WRONG }
  const head = 'Identifier,Full name,Grade,Maximum Grade,Feedback comments\n'
  const first = await marked(work, { roster: `${head}Participant 1,Al,,4.00,\nParticipant 2,Bo,,4.00,\n` })
  first.rows[2][4] += '<br>See me.'
  const overrides = 'student,points\nAl,3\nBo,3\n'
  const { column, review } = await marked(work, { roster: stringify(first.rows), overrides })
  expect(column('Feedback comments')).toEqual([expect.stringMatching(/^Score: 3 of 4/), first.rows[2][4]])
  expect(review.slice(0, 2)).toEqual([
    'changed: Al: 0 becomes 3.',
    'changed: Bo: 0 becomes 3. Your comment stays as it was.',
  ])
})

const OURS =
  'Score: 1 of 7 points (14.29%), 1 of 2 challenges passed<br>pick: passed<br>omit: 2 of 16 cases fail. The first is "a"'

test.each([
  [OURS, true],
  [`<p>${OURS.replaceAll('<br>', '<br />')}</p>`, true],
  [`Well done. ${OURS}`, false],
  [`${OURS} See me.`, false],
  [`<p>${OURS}</p><p>See me.</p>`, false],
  [OURS.replace('<br>', '<br>Nice work<br>'), false],
  ['Score: 3 of 4 points (75%)', false],
])('the comment %j is ours: %s', (comment, isOurs) => {
  expect(takesComment(comment)).toBe(isOurs)
})

test('with hints off, feedback has the failing cases alone, and the teacher has the rest', async () => {
  const dir = classFolder({ 'bo/pick.ts': WRONG }, { 'week.yml': 'title: Exam\nchallenges: [pick]\nhints: false\n' })
  await gradeIn(dir)
  const files = filesIn(join(dir, 'out'))
  const [{ advice, causes }] = JSON.parse(files['class.json']).students[0].challenges
  const feedback = files['feedback/bo.txt'].replace(/\s+/g, ' ')
  expect(feedback).toContain('keeps an optional key optional')
  for (const hint of [advice, causes[0].message]) expect(feedback).not.toContain(hint.slice(0, 30))
})
