import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { labelText } from '../../../src/core/model/label.ts'
import { classFolder, filesIn, gradeIn, marked, OMIT, zip } from '../../support/class.ts'
import { PICK } from '../../support/files.ts'

function handout(student, { title = 'Week 1', challenges = ['pick', 'omit'], files = { 'pick.ts': PICK } } = {}) {
  return zip({ ...files, 'typedrill.json': labelText({ student, assignment: { title, challenges } }) })
}

test("takes the label's name where the file's says nothing", async () => {
  const { column } = await marked({
    'answers (1).zip': handout(' Zoë  Ash '),
    'week-1.zip': handout('Bo'),
    'answers.zip': handout(''),
    'cy.zip': handout('Cyrus'),
    '17.zip': handout('Di'),
  })
  expect(column('student').sort()).toEqual(['17', 'Bo', 'Zoë Ash', 'answers', 'cy'])
})

test("matches a roster by the label only where the file's name fits nobody", async () => {
  const { column, review } = await marked(
    {
      'IMG_scan.zip': handout('ash, ann', { files: { 'omit.ts': OMIT } }),
      'Bo.zip': handout('Cy'),
      'answers.zip': handout('Di'),
      'Di.zip': handout('Di'),
    },
    { roster: 'name\nAnn Ash\nBo\nCy\nDi\n' },
  )
  expect(column('points')).toEqual(['3', '1', '', ''])
  expect(review.map((line) => line.split(': ', 2).join(' '))).toEqual(['ambiguous Di', 'not-submitted Cy', 'label Bo'])
})

test('gives no mark to a zip from another assignment until the teacher accepts it, and warns of a new title', async () => {
  const other = { title: 'Week 2', challenges: ['pick', 'exclude'] }
  const { column, review, files } = await marked(
    {
      'al_1_11_a.zip': handout('Al', other),
      'bo_2_12_b.zip': handout('Bo', other),
      'cy_3_13_c.zip': handout('Cy', { title: 'Quiz' }),
    },
    { overrides: 'student,points\nbo,+0\n' },
  )
  expect(column('points')).toEqual(['', '1', '1'])
  expect(review[0]).toBe(
    'other-assignment: al: a.zip/typedrill.json says that this work is for "Week 2", with pick and exclude.',
  )
  expect(files['review.csv']).toMatch(/cy,cy,,warning,.*Quiz/)
})

test("grades a student whose name starts with a dot, and passes over tools' folders", async () => {
  const { column } = await marked({
    '.NET Team/pick.ts': PICK,
    'al/pick.ts': '',
    '.git/HEAD': '',
    '.vscode/a.ts': '',
    '._al': '',
  })
  expect([column('student'), column('points')]).toEqual([
    ['.NET Team', 'al'],
    ['1', '0'],
  ])
})

// Other systems have no such names.
test.runIf(process.platform === 'linux')('says truly why a folder whose name is not UTF-8 was not graded', async () => {
  const dir = classFolder({ 'al/pick.ts': '' })
  for (const name of ['/class/Zoë', '/class/al/révisé']) {
    const path = Buffer.concat([Buffer.from(dir), Buffer.from(name, 'latin1')])
    mkdirSync(path)
    writeFileSync(Buffer.concat([path, Buffer.from('/pick.ts')]), PICK)
  }
  const { outcome } = await gradeIn(dir)
  expect(outcome.warnings).toEqual([
    'Zoë was not graded: its name is not UTF-8. Rename it.',
    expect.stringMatching(/^al: r.vis. was not searched: its name is not UTF-8/),
  ])
  expect(filesIn(join(dir, 'out'))['grades.csv']).toContain('al,,4')
})
