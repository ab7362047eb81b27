// The two forms in which an answer leaves the browser.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { unpack, zipOf } from '../../../src/web/site/page/state/archive.ts'
import { hashOf, readHash } from '../../../src/web/site/page/state/link.ts'
import { zip } from '../../support/class.ts'
import { PICK } from '../../support/files.ts'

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

test('a zip gives back its answers', () => {
  const roundTrip = (text) =>
    void expect(unpack(zipOf(new Map([['pick', text]])), ['pick']).answers).toEqual([{ id: 'pick', text }])
  fc.assert(fc.property(texts, roundTrip), { seed: 1 })
})

const windows = `\ufeff${PICK.replaceAll('\n', '\r\n')}`

test.each([
  ['Pick.ts', windows],
  ['answers\\pick.ts', Buffer.from(windows, 'utf16le')],
  ['work/challenges/20-utility-types/040-pick/template.ts', Buffer.from(windows, 'utf16le').swap16()],
])('%s is read as people save it', (name, content) => {
  const clutter = { '__MACOSX/._pick.ts': '', 'solutions/040-pick/solution.ts': '', '040-pick/test-cases.ts': '' }
  expect(unpack(zip({ [name]: content, ...clutter }), ['pick'])).toEqual({
    answers: [{ id: 'pick', text: PICK }],
    skipped: [],
  })
})

test('a file that is not loaded is named, with the reason', () => {
  expect(unpack(zip({ 'notes.ts': '', 'pick.ts': 'x'.repeat(300_000) }), ['pick'])).toEqual({
    answers: [],
    skipped: ['notes.ts is not named after a challenge here', 'pick.ts is over 256 KiB'],
  })
})
