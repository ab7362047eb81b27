import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { StoredFiles } from '../../../src/submission/stored-files.ts'
import { classFolder, filesIn, gradeIn, marked, OMIT, rowsOf, under, zip } from '../../support/class.ts'
import { typedrill } from '../../support/cli.ts'
import { PICK, PICK_WITHOUT_MODIFIERS as WRONG, writeFiles } from '../../support/files.ts'

const RESUBMITTED = {
  'ada/pick.ts': WRONG,
  'ada/pick (1).ts': PICK,
  'ben/pick.ts': PICK,
  'ben/old/pick.ts': WRONG,
  'cass/pick.ts': WRONG,
  'cass/pick_final.ts': PICK,
  'dara.zip': zip({ 'pick.ts': WRONG }),
  'dara (1).zip': zip({ 'pick.ts': PICK }),
  'eve/pick.ts': PICK,
  'eve/pick (1).ts': PICK,
}
const roster = 'name\nAda\nBen\nCass\nDara\nEve\n'

test('gives no mark for different attempts when nothing tells which is the latest', async () => {
  const { column, review, files } = await marked(RESUBMITTED, { roster })
  expect(column('points')).toEqual(['', '', '', '', '1'])
  expect(review).toEqual([
    'ambiguous: Dara: dara (1) or dara may be their work.',
    'attempts: Ada: Nothing tells which is the latest of pick (1).ts and pick.ts.',
    'attempts: Ben: Nothing tells which is the latest of old/pick.ts and pick.ts.',
    'attempts: Cass: pick_final.ts would earn more than pick.ts.',
  ])
  expect(files['feedback/ada.txt']).toContain('Score: none yet')
})

test('points out a second zip when there is no roster to tell by', async () => {
  const blank = zip({ 'pick.ts': '' })
  expect((await marked({ 'di.zip': blank, 'di (1).zip': blank, 'ed.zip': blank, 'ed/pick.ts': '' })).review).toEqual([
    'resubmitted: di (1): di (1) may be a second try of di.',
    'resubmitted: ed.zip: ed.zip may be a second try of ed.',
  ])
})

test('takes the best attempt when the assignment says so', async () => {
  const { column } = await marked(RESUBMITTED, { roster, settings: 'attempts: best\n' })
  expect(column('points')).toEqual(['1', '1', '1', '1', '1'])
})

test('gives no mark where an answer may be in something that was not read', async () => {
  const { rows } = await marked({
    'a.rar': 'Rar!',
    'b.zip': 'PK and no more',
    'c/pick.ts': PICK,
    'c/my omit.docx': zip({ 'word/document.xml': '' }),
    'd/pick.ts': PICK,
    'd/photo.png': '',
    'e/pick.ts': PICK,
    'e/omit.ts': OMIT,
    'e/backup.7z': '7z',
    'f/pick.ts': '',
  })
  expect(rows.slice(1).map((row) => row.join())).toEqual([
    'a,,4,,,',
    'b,,4,,,',
    'c,,4,,1,',
    'd,1,4,25,1,0',
    'e,4,4,100,1,3',
    'f,0,4,0,0,0',
  ])
})

test.each([
  ['a slip in the code', new TypeError('crc32 is not a function')],
  ['too many open files', Object.assign(new Error('EMFILE'), { code: 'EMFILE', syscall: 'open' })],
])("takes %s for the grader's fault, and not for a damaged submission", async (_, fault) => {
  const spy = vi.spyOn(StoredFiles.prototype, 'addEntries').mockRejectedValue(fault)
  onTestFinished(() => spy.mockRestore())
  const dir = classFolder({ 'ada.zip': zip({ 'pick.ts': PICK }), 'ben/pick.ts': '' })
  const { outcome } = await gradeIn(dir)
  expect(outcome.ungraded[0]).toContain('ada, pick: The grader failed to read the submission')
  expect(rowsOf(filesIn(join(dir, 'out'))['grades.csv'])[1]).toEqual(['ada', '', '4', '', '', ''])
})

test('finds the answers that grade finds, in a folder and in a zip', async () => {
  const work = {
    'week 1/Pick (1).TS': Buffer.from(`\ufeff${PICK}`, 'utf16le'),
    'week 1/node_modules/pick.ts': WRONG,
    '__MACOSX/._pick.ts': 'x',
    'more.zip': zip({ 'answers.ts.txt': OMIT }),
  }
  const cwd = classFolder({ ...under('ada', work), 'ben.zip': zip(work) })
  writeFiles(cwd, { 'class.zip': zip({ ...under('ada', work), 'ben.zip': zip(work) }) })
  const found = ({ challenges }) => challenges.map(({ status, file }) => `${status} ${file.replace('ben.zip/', '')}`)
  const results = []
  for (const source of ['class', 'class.zip']) {
    await gradeIn(cwd, { source })
    results.push(...JSON.parse(filesIn(join(cwd, 'out'))['class.json']).students.map(found))
  }
  for (const answers of ['class/ada', 'class/ben.zip']) {
    // The autograders run the first of these.
    for (const scope of [
      ['--assignment', 'week.yml'],
      ['pick', 'omit'],
    ]) {
      const { stdout } = await typedrill(['grade', ...scope, '--answers', answers, '--format', 'json'], { cwd })
      results.push(found(JSON.parse(stdout)))
    }
  }
  expect(results).toEqual(Array(8).fill(['passed week 1/Pick (1).TS', 'passed more.zip/answers.ts.txt']))
})

test('grade names a zip once in the path of an answer', async () => {
  const cwd = classFolder({ 'phone.zip': zip({ 'pick.ts': WRONG }), 'folder.zip/pick.ts': WRONG })
  const grade = async (source, ...flags) =>
    (await typedrill(['grade', 'pick', '--no-causes', '--answers', `class/${source}`, ...flags], { cwd })).stdout
  expect(await grade('phone.zip')).toContain(` ${join('class', 'phone.zip', 'pick.ts')}`)
  expect(await grade('folder.zip')).toContain(` ${join('class', 'folder.zip', 'pick.ts')}`)
  expect(JSON.parse(await grade('phone.zip', '--format', 'json')).challenges[0].file).toBe('phone.zip/pick.ts')
})
