import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ZIP_LIMITS } from '../../src/core/finder/submitted-files.ts'
import { readZip } from '../../src/core/zip/read.ts'
import { ZipError, zipInMemory } from '../../src/core/zip/source.ts'
import { StoredFiles } from '../../src/submission/stored-files.ts'
import { zip } from '../support/class.ts'
import { folder, PICK } from '../support/files.ts'
import { match, matchIn } from './support.ts'

describe('zips', () => {
  const nested = (depth) => (depth === 0 ? { 'pick.ts': PICK } : { 'a.zip': zip(nested(depth - 1)) })
  const withIndexField = (bytes, offset, value) => {
    bytes.writeUInt32LE(value, bytes.indexOf('PK\x01\x02') + offset)
    return bytes
  }

  test('nest only so deep', async () => {
    expect((await match(nested(ZIP_LIMITS.depth))).pick).toEqual({ file: 'a.zip/a.zip/a.zip/pick.ts', text: PICK })
    expect((await match(nested(ZIP_LIMITS.depth + 1))).pick.isOversized).toBe(true)
  })

  test('may have Windows separators and names in the DOS code page', async () => {
    const bytes = zip({ 'Zo?\\pick.ts': PICK })
    bytes[bytes.lastIndexOf('Zo?') + 2] = 0x89
    expect((await match({ 'a.zip': bytes })).pick.file).toBe('a.zip/Zoë/pick.ts')
  })

  test('never have a path followed out of them', async () => {
    const { pick, warnings } = await match({ 'a.zip': zip({ '../pick.ts': PICK }) })
    expect([pick, warnings]).toEqual([undefined, ['a.zip/../pick.ts was not read: its path leaves the zip.']])
  })

  test('are not unpacked past a limit, whatever size they claim', async () => {
    const bomb = () => zip({ 'pick.ts': ' '.repeat(300_000) })
    expect((await match({ 'a.zip': bomb() })).pick.isOversized).toBe(true)
    expect((await match({ 'a.zip': withIndexField(bomb(), 24, 100) })).pick.unreadable).toContain('damaged')
    const huge = withIndexField(zip({ 'b.zip': 'x' }), 24, 2 ** 30)
    expect((await match({ 'a.zip': huge })).pick.unreadable).toContain('past the limit of 128 MiB')
    await expect(readZip(zipInMemory(zip({ a: '', b: '' })), 1)).rejects.toThrow('past the limit of 1 files')
  })

  test('that cannot be read are an error that gives the cause', async () => {
    const good = () => zip({ 'pick.ts': PICK })
    expect((await match({ 'a.zip': good().subarray(0, 60) })).omit.unreadable).toContain('cut short')
    expect((await match({ 'a.zip': withIndexField(good(), 8, 0x80001) })).pick.unreadable).toContain('password')
    expect(await match({ 'a.zip': 'text', 'pick.ts': PICK })).toEqual({
      pick: { file: 'pick.ts', text: PICK },
      warnings: ['a.zip cannot be read: it is not a zip.'],
    })
  })

  test.skipIf(process.platform === 'win32')("are not reached by a link to another student's", async () => {
    const dir = folder({ 'ann/work.zip': zip({ 'pick.ts': PICK }), 'bo/README.md': '' })
    symlinkSync(join(dir, 'ann', 'work.zip'), join(dir, 'bo', 'work.zip'))
    expect((await matchIn(join(dir, 'bo'))).pick.unreadable).toContain('leaves the submission')
  })

  test('with any byte changed give the true contents or a ZipError', async () => {
    const property = fc.asyncProperty(fc.nat(), fc.nat(255), fc.constantFrom(0, 6), async (at, byte, level) => {
      const bytes = zip({ 'pick.ts': PICK }, { level })
      bytes[at % bytes.length] = byte
      let texts: Uint8Array[]
      try {
        texts = await Promise.all((await readZip(zipInMemory(bytes), 10)).map((entry) => entry.unpack()))
      } catch (error) {
        return error instanceof ZipError
      }
      return Buffer.concat(texts).toString() === PICK
    })
    await fc.assert(property, { seed: 1, numRuns: 2000 })
  })

  test('may have bytes after their end, or a count of files that has wrapped round', async () => {
    const padded = Buffer.concat([zip({ 'pick.ts': PICK }), Buffer.alloc(100)])
    expect((await match({ 'a.zip': padded })).pick.text).toBe(PICK)
    const wrapped = zip({ 'README.md': '', 'pick.ts': PICK })
    wrapped.writeUInt32LE(0x10001, wrapped.length - 14)
    expect((await match({ 'a.zip': wrapped })).pick.text).toBe(PICK)
  })

  test.each([
    new TypeError('crc32 is not a function'),
    Object.assign(new Error('too many open files'), { code: 'EMFILE', syscall: 'open' }),
  ])("are not called damaged for a fault of the grader's: %s", async (fault) => {
    const sound = zipInMemory(zip({ 'pick.ts': PICK }))
    let isFailing = false
    const read = (start, length) => {
      if (isFailing) throw fault
      return sound.read(start, length)
    }
    const files = new StoredFiles(256)
    await files.addEntries(await readZip({ ...sound, read }, 10))
    isFailing = true
    await expect(files.files[0].read()).rejects.toBe(fault)
  })
})
