import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { submissionIn } from '../../src/classroom/match-files.ts'
import { ZIP_LIMITS } from '../../src/classroom/stored-files.ts'
import { readZip, ZipError, zipInMemory } from '../../src/classroom/zip.ts'
import { chooseAnswer } from '../../src/core/grading/attempt.ts'
import { challenge, course, folder, PICK, PICK_WITHOUT_MODIFIERS } from '../support/files.ts'
import { OMIT, under, zip } from './class-support.ts'

const LENGTH = 'export type StringLength<S extends string> = 0\n'

function matchIn(dir, ids = ['pick', 'omit']) {
  const entries = course.entries.filter(({ id }) => ids.includes(id))
  const { answersTo, warnings } = submissionIn(dir, course, entries)
  const chosen = entries.map((entry) => [entry.id, chooseAnswer(challenge(entry.id), answersTo(entry))])
  return { ...Object.fromEntries(chosen), warnings }
}
const match = (files, ids?) => matchIn(folder(files), ids)

describe('matching', () => {
  test.each([
    'pick.ts',
    'Pick (1).TS',
    'pick-2.ts',
    'pick - Copy (2).ts',
    'pick.ts.txt',
    'pick.ts (1).txt',
    'pick.txt',
    'src/040-pick/template.ts',
    'pick/template (1).ts',
  ])('takes %s by its name, whatever it exports', (file) => {
    const text = 'export type Other = 1\n'
    expect(match({ [file]: text })).toEqual({ pick: { file, text }, warnings: [] })
  })

  test.each(['template.ts', 'homework.ts', 'pick/solution.ts', 'partial.ts'])('takes %s by its export', (file) => {
    expect(match({ [file]: PICK })).toEqual({ pick: { file, text: PICK }, warnings: [] })
  })

  test('gives one file to each challenge that it exports an answer to', () => {
    expect(match({ 'all.ts': PICK + OMIT })).toMatchObject({ pick: { file: 'all.ts' }, omit: { file: 'all.ts' } })
  })

  test('does not guess between challenges that share an export, unless the path names one', () => {
    const ids = ['string-length', 'string-length-long']
    expect(match({ 'template.ts': LENGTH }, ids)).toEqual({
      warnings: [expect.stringContaining('could answer string-length or string-length-long')],
    })
    expect(match({ 'ada-string-length-long.ts': LENGTH }, ids)['string-length-long'].text).toBe(LENGTH)
  })

  test('does not take an answer to another challenge for its shared export', () => {
    expect(match({ 'string-length-long/template.ts': LENGTH }, ['string-length'])).toEqual({
      warnings: ['Not part of this assignment, so not graded: string-length-long/template.ts.'],
    })
  })

  test('prefers a named attempt to a draft, and a loose attempt to a named starter', () => {
    expect(match({ 'pick.ts': PICK, 'draft.ts': PICK_WITHOUT_MODIFIERS })).toEqual({
      pick: { file: 'pick.ts', text: PICK },
      warnings: ['draft.ts was not graded for pick, because pick.ts matches it better.'],
    })
    expect(match({ 'pick/template.ts': challenge('pick').starter, 'mine.ts': PICK }).pick.file).toBe('mine.ts')
  })

  test('names both of two different attempts', () => {
    const { pick } = match({ 'pick.ts': PICK, 'pick (1).ts': PICK_WITHOUT_MODIFIERS })
    expect(pick.unreadable).toContain('pick (1).ts and pick.ts')
  })

  test('warns of each file that is not graded', () => {
    expect(match({ 'pcik.ts': 'export type A = 1', 'omit.pdf': '%PDF-', 'work.rar': 'Rar!' }).warnings).toEqual([
      expect.stringMatching(/^omit\.pdf /),
      expect.stringMatching(/^pcik\.ts .* Did you mean pick\.ts\?$/),
      expect.stringMatching(/^work\.rar /),
    ])
  })

  const clone = {
    'package.json': '{}',
    'vitest.config.ts': 'export default {}',
    'grader/bin/typedrill.js': '',
    'docs/example-class/alice/omit.ts': OMIT,
    '.grader/omit.ts': OMIT,
    'node_modules/omit/template.ts': OMIT,
    'challenges/20-utility-types/010-partial/template.ts': challenge('partial').starter,
    'challenges/20-utility-types/040-pick/template.ts': PICK,
    'challenges/20-utility-types/040-pick/test-cases.ts': 'export {}',
    'solutions/20-utility-types/080-omit/solution.ts': OMIT,
    'solutions/20-utility-types/080-omit/alternatives/omit.ts': OMIT,
  }
  test.each([
    ['a folder', clone],
    ['a zip', { 'work.zip': zip(under('repo', clone)) }],
  ])("takes only the student's own attempts from a clone in %s", (_, files) => {
    expect(match(files)).toEqual({ pick: { file: expect.stringContaining('040-pick'), text: PICK }, warnings: [] })
  })
})

describe('zips', () => {
  const nested = (depth) => (depth === 0 ? { 'pick.ts': PICK } : { 'a.zip': zip(nested(depth - 1)) })
  const withIndexField = (bytes, offset, value) => {
    bytes.writeUInt32LE(value, bytes.indexOf('PK\x01\x02') + offset)
    return bytes
  }

  test('nest only so deep', () => {
    expect(match(nested(ZIP_LIMITS.depth)).pick).toEqual({ file: 'a.zip/a.zip/a.zip/pick.ts', text: PICK })
    expect(match(nested(ZIP_LIMITS.depth + 1)).pick.isOversized).toBe(true)
  })

  test('may have Windows separators and names in the DOS code page', () => {
    const bytes = zip({ 'Zo?\\pick.ts': PICK })
    bytes[bytes.lastIndexOf('Zo?') + 2] = 0x89
    expect(match({ 'a.zip': bytes }).pick.file).toBe('a.zip/Zoë/pick.ts')
  })

  test('never have a path followed out of them', () => {
    const { pick, warnings } = match({ 'a.zip': zip({ '../pick.ts': PICK }) })
    expect([pick, warnings]).toEqual([undefined, ['a.zip/../pick.ts was not read: its path leaves the zip.']])
  })

  test('are not unpacked past a limit, whatever size they claim', () => {
    const bomb = () => zip({ 'pick.ts': ' '.repeat(300_000) })
    expect(match({ 'a.zip': bomb() }).pick.isOversized).toBe(true)
    expect(match({ 'a.zip': withIndexField(bomb(), 24, 100) }).pick.unreadable).toContain('damaged')
    const huge = withIndexField(zip({ 'b.zip': 'x' }), 24, 2 ** 30)
    expect(match({ 'a.zip': huge }).pick.unreadable).toContain('past the limit of 128 MiB')
    expect(() => readZip(zipInMemory(zip({ a: '', b: '' })), 1)).toThrow('past the limit of 1 files')
  })

  test('that cannot be read are an error that gives the cause', () => {
    const good = () => zip({ 'pick.ts': PICK })
    expect(match({ 'a.zip': good().subarray(0, 60) }).omit.unreadable).toContain('cut short')
    expect(match({ 'a.zip': withIndexField(good(), 8, 0x80001) }).pick.unreadable).toContain('password')
    expect(match({ 'a.zip': 'text', 'pick.ts': PICK })).toEqual({
      pick: { file: 'pick.ts', text: PICK },
      warnings: ['a.zip cannot be read: it is not a zip.'],
    })
  })

  test.skipIf(process.platform === 'win32')("are not reached by a link to another student's", () => {
    const dir = folder({ 'ann/work.zip': zip({ 'pick.ts': PICK }), 'bo/README.md': '' })
    symlinkSync(join(dir, 'ann', 'work.zip'), join(dir, 'bo', 'work.zip'))
    expect(matchIn(join(dir, 'bo')).pick.unreadable).toContain('leaves the submission')
  })

  test('with any byte changed give the true contents or a ZipError', () => {
    const property = fc.property(fc.nat(), fc.nat(255), fc.constantFrom(0, 6), (at, byte, level) => {
      const bytes = zip({ 'pick.ts': PICK }, { level })
      bytes[at % bytes.length] = byte
      let texts: string[]
      try {
        texts = readZip(zipInMemory(bytes), 10).map((entry) => entry.unpack().toString())
      } catch (error) {
        return error instanceof ZipError
      }
      return texts.join() === PICK
    })
    fc.assert(property, { seed: 1, numRuns: 500 })
  })
})
