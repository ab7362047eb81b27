import { expect, test } from 'vitest'
import { marked, OMIT, under, zip } from '../../support/class.ts'
import { PICK } from '../../support/files.ts'

const METADATA = `---
submission_5001:
  :submitters:
  - :name: Ada Quill
    :sid: '007'
    :email: aq@example.org
  - :name: Sam Lee
    :sid:
    :email: slee2@example.org
  :created_at: 2026-10-05 09:15:00.000000000 Z
  :results:
    output: |-
      submission_5002:
        :submitters:
        - :name: Ada Quill
  :history:
  - :submitters: []
    :id: 4990
submission_5002:
  :submitters:
  - :name: Sam Lee
    :sid: '008'
    :email: slee@example.org
  :history: []
`
const EXPORT = { 'submission_5001/pick.ts': PICK, 'submission_5002/omit.ts': OMIT }
const roster = `First Name,Last Name,SID,Email,Role
Ada,Quill,007,aq@example.org,Student
Sam,Lee,008,slee@example.org,Student
Sam,Lee,,slee2@example.org,Student
`

test("gives each submitter in the metadata their submission's mark", async () => {
  const files = under('assignment_77_export', { ...EXPORT, 'submission_metadata.yml': METADATA })
  const { column, review, files: out } = await marked({ 'submissions.zip': zip(files) }, { roster })
  expect(column('points')).toEqual(['1', '3', '1'])
  expect(review).toEqual([])
  expect(out['grades.csv']).toContain('Ada Quill and Sam Lee,1,')
})

test('says when the metadata is missing or names nobody', async () => {
  const { column, review } = await marked(EXPORT, { roster })
  expect(column('points')).toEqual(['', '', ''])
  expect(review[0]).toContain('without its submission_metadata.yml')
  await expect(marked({ ...EXPORT, 'submission_metadata.yml': '{' })).rejects.toThrow('names no submitters')
})
