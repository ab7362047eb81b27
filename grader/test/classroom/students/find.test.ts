import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { feedbackFiles } from '../../../src/classroom/marks/plan.ts'
import { filesOf, findStudents } from '../../../src/classroom/students/find.ts'
import { under, zip } from '../../support/class.ts'
import { course, folder, PICK } from '../../support/files.ts'

async function classIn(source) {
  const { students, warnings } = await findStudents(source, course, () => false)
  const rows = students.map(async (student) => [
    student.name,
    ...(student.lms ? [student.lms.id] : []),
    ...(student.late ? ['late'] : []),
    ...(await filesOf(student, 256)).files.map(({ path }) => path),
  ])
  return { rows: await Promise.all(rows), warnings }
}

const CLASSES = {
  'folders, zips and files': [
    { 'Zoë/pick.ts': PICK, 's10.zip': zip({ 'pick.ts': PICK }), 's9.ts': PICK, 'empty/.git/HEAD': '', '.DS_Store': '' },
    [['empty'], ['s9', 's9.ts'], ['s10', 's10.zip/pick.ts'], ['Zoë', 'pick.ts']],
  ],
  Canvas: [
    {
      'leesam_11_501_pick-1.ts': PICK,
      'leesam_11_502_week_1_2_omit.ts': PICK,
      'leesam_LATE_12_503_work.zip': zip({ 'pick.ts': PICK }),
      'LATE_anon_7_504_pick.ts': PICK,
      'müllerjo_13_text.html': '',
    },
    [
      ['anon_7', '7', 'late', 'pick.ts'],
      ['leesam (11)', '11', 'pick-1.ts', 'week_1_2_omit.ts'],
      ['leesam (12)', '12', 'late', 'work.zip/pick.ts'],
      ['müllerjo', '13', 'text.html'],
    ],
  ],
  Moodle: [
    {
      'Ann Ray_21_assignsubmission_file/pick.ts': PICK,
      'Bo Li_22_assignsubmission_file_/pick.ts': PICK,
      'Bo Li_22_assignsubmission_onlinetext_/onlinetext.html': '',
      'Cy Oh_23_assignsubmission_file_pick.ts': PICK,
    },
    [
      ['Ann Ray', '21', 'pick.ts'],
      ['Bo Li', '22', 'pick.ts', 'onlinetext.html'],
      ['Cy Oh', '23', 'pick.ts'],
    ],
  ],
  "names that only look like Canvas's": [
    { 'hw_1_2_ann.ts': PICK, 'hw_1_2_bo.ts': PICK },
    [
      ['hw_1_2_ann', 'hw_1_2_ann.ts'],
      ['hw_1_2_bo', 'hw_1_2_bo.ts'],
    ],
  ],
  'a folder and a zip of one name': [
    { 'ann/pick.ts': PICK, 'ann.zip': zip({ 'omit.ts': PICK }) },
    [
      ['ann', 'pick.ts'],
      ['ann.zip', 'ann.zip/omit.ts'],
    ],
  ],
  'one student': [
    { 'ann/pick/template.ts': PICK, 'ann/omit/template.ts': PICK },
    [['ann', 'omit/template.ts', 'pick/template.ts']],
  ],
}

test.each(Object.entries(CLASSES))('finds %s, in a folder or a zip', async (_, [files, rows]) => {
  expect(await classIn(folder(files))).toEqual({ rows, warnings: [] })
  expect(await classIn(join(folder({ 'all.zip': zip(files) }), 'all.zip'))).toEqual({ rows, warnings: [] })
})

test.each(['folders, zips and files', 'Canvas', 'Moodle'])('looks inside a wrapper around %s', async (name) => {
  const [files, rows] = CLASSES[name]
  expect((await classIn(folder({ 'all.zip': zip(under('week 1', files)) }))).rows).toEqual(rows)
})

test('warns of a file that is nobody’s', async () => {
  expect((await classIn(folder({ 'ann/pick.ts': PICK, 'bo.pdf': '' }))).warnings).toEqual([
    expect.stringMatching(/^bo\.pdf /),
  ])
})

test('refuses what is not a class', async () => {
  await expect(classIn(folder())).rejects.toThrow('holds no submissions')
  await expect(classIn(folder({ 'pick.ts': PICK }))).rejects.toThrow("one student's answers")
  await expect(classIn(folder({ 'challenges/a.ts': '', 'package.json': '' }))).rejects.toThrow("one student's answers")
  await expect(classIn(join(folder(), 'gone'))).rejects.toThrow('There is no folder or zip')
  await expect(classIn(join(folder({ 'a.zip': 'text' }), 'a.zip'))).rejects.toThrow('it is not a zip')
})

test('gives any names feedback files that are safe and different', () => {
  const awkward = fc.constantFrom('Ann', 'ann', 'ann-2', 'a/b', 'a\\b', '..', '', 'CON', 'nul.x', 'é', 'e\u0301')
  const name = fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 300, size: 'max' }))
  const property = fc.property(fc.array(name), (names) => {
    const files = feedbackFiles('feedback', names)
    expect(new Set(files.map((file) => file.normalize().toLowerCase())).size).toBe(names.length)
    for (const file of files) {
      expect(file).toMatch(/^feedback\/(?!\.|con\.|nul\.)[^\p{Cc}<>:"/\\|?*]+\.txt$/iu)
      expect(Buffer.byteLength(file)).toBeLessThan(255)
    }
  })
  fc.assert(property, { seed: 1 })
})
