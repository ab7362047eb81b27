import { expect, test } from 'vitest'
import { LABEL_FILE, labelText, readLabel } from '../../../src/core/model/label.ts'
import { match } from '../../submission/support.ts'
import { zip } from '../../support/class.ts'
import { PICK } from '../../support/files.ts'

const label = { student: ' Zoë "Z" O’Neil', assignment: { title: 'Week 1', challenges: ['pick', 'omit'] } }

test('a label is written with its version, and read back with any further fields left out', () => {
  expect(JSON.parse(labelText(label))).toEqual({ formatVersion: 1, ...label })
  expect(readLabel(JSON.stringify({ formatVersion: 1, ...label, more: true }))).toEqual(label)
})

test.each(['', 'null', '[]', '{"formatVersion":1,"student":7}', JSON.stringify({ ...label, formatVersion: 2 })])(
  '%j is no label',
  (text) => expect(readLabel(text)).toBeUndefined(),
)

test('a label among the answers to an assignment draws no warning', async () => {
  const { warnings } = await match({ 'a.zip': zip({ 'pick.ts': PICK, [LABEL_FILE]: labelText(label) }) })
  expect(warnings).toEqual([])
})
