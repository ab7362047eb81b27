// The two forms in which an answer leaves the browser.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { zipOf } from '../../../src/web/site/page/state/archive.ts'
import { hashOf, readHash } from '../../../src/web/site/page/state/link.ts'
import { unpack } from '../../../src/web/site/page/state/unpack.ts'
import { zip } from '../../support/class.ts'
import { course, PICK } from '../../support/files.ts'

const texts = fc.string({ unit: 'grapheme' })

test('a link gives back its challenge and answer', () => {
  const roundTrip = (id, answer) => void expect(readHash(hashOf({ id, answer }))).toEqual({ id, answer })
  fc.assert(fc.property(texts, texts, roundTrip), { seed: 1 })
})

test('a link that has been sent goes on working, with a full stop after it too', () => {
  expect(readHash('#pick?answer=H4sIAAAAAAAAAyupLEhViMo_vFrBVsEQAGsYj-YNAAAA.')).toEqual({
    id: 'pick',
    answer: 'type Zoë = 1',
  })
})

test('a link that is cut anywhere, or is too large, gives no answer', () => {
  const hash = hashOf({ id: 'pick', answer: PICK })
  for (let end = '#pick?answer='.length; end < hash.length; end++) {
    expect(readHash(hash.slice(0, end))).toEqual({ id: 'pick', isDamaged: true })
  }
  expect(readHash(hashOf({ id: 'pick', answer: 'x'.repeat(300_000) }))).toEqual({ id: 'pick', isDamaged: true })
})

async function found(bytes) {
  const { answers, warnings } = await unpack({ name: 'work.zip', zip: bytes }, course, () => undefined)
  return { answers: answers.map(({ id, text }) => ({ id, text })), warnings }
}

test('a zip gives back its answers, and its label draws no warning', async () => {
  const label = { student: 'Zoë', assignment: { title: 'Week 1', challenges: ['pick'] } }
  const roundTrip = async (comment) => {
    const text = `// ${comment}\n${PICK}`
    const bytes = zipOf(new Map([['pick', text]]), label)
    expect(await found(bytes)).toEqual({ answers: [{ id: 'pick', text }], warnings: [] })
  }
  await fc.assert(fc.asyncProperty(texts, roundTrip), { seed: 1 })
})

const windows = `\ufeff${PICK.replaceAll('\n', '\r\n')}`

test.each([
  ['Pick (1).ts', windows],
  ['answers\\pick.ts', Buffer.from(windows, 'utf16le')],
  ['work/challenges/20-utility-types/040-pick/template.ts', Buffer.from(windows, 'utf16le').swap16()],
  ['inner.zip', zip({ 'mine.ts': PICK })],
])('%s is read as people save it', async (name, content) => {
  const clutter = { '__MACOSX/._pick.ts': '', '040-pick/test-cases.ts': '' }
  expect(await found(zip({ [name]: content, ...clutter }))).toEqual({
    answers: [{ id: 'pick', text: PICK }],
    warnings: [],
  })
})

test("the grader's own files in a zipped clone are not answers", async () => {
  const clone = {
    'typedrill/grader/bin/typedrill.js': '',
    'typedrill/grader/src/workspace/record.ts': 'export const record = 1',
    'typedrill/docs/example/ada/omit.ts': 'export type MyOmit = 1',
    'typedrill/challenges/20-utility-types/040-pick/template.ts': PICK,
  }
  expect(await found(zip(clone))).toEqual({ answers: [{ id: 'pick', text: PICK }], warnings: [] })
})

test('a file that is not loaded is named, with the reason', async () => {
  const bytes = zip({ 'notes.ts': '', 'omit.ts': 'x'.repeat(300_000), 'pick.ts': PICK }, { level: 0 })
  bytes[bytes.indexOf('MyPick')]++
  const { answers, warnings } = await found(bytes)
  expect(answers).toEqual([])
  expect(warnings).toEqual([
    expect.stringContaining('work.zip/notes.ts matches no challenge'),
    'work.zip/pick.ts cannot be read: it is damaged or cut short.',
    'work.zip/omit.ts is 293 KiB, past the size limit of 256 KiB.',
  ])
})

test('a folder is read as a zip of it is, whatever its own name, and a file that cannot be read is named', async () => {
  const line = '{"formatVersion":1,"at":"2026-01-02T03:04:05.000Z","kind":"hint","id":"pick","number":1}'
  const texts = {
    'challenges/20-utility-types/040-pick/template.ts': PICK,
    'node_modules/other/record.ts': 'export type MyRecord = 1',
    '.typedrill/history.jsonl': line,
  }
  const files = [
    ...Object.entries(texts).map(([path, text]) =>
      Object.assign(new Blob([text]), { webkitRelativePath: `.work/${path}` }),
    ),
    { webkitRelativePath: '.work/omit.ts', size: 1, arrayBuffer: () => Promise.reject(new Error('it has gone.')) },
  ]
  expect(await unpack({ name: '.work', files }, course, () => undefined)).toMatchObject({
    answers: [{ id: 'pick', text: PICK }],
    history: { events: [JSON.parse(line)] },
    warnings: ['omit.ts cannot be read: it has gone.'],
  })
})
