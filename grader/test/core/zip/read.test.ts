import crc32 from 'crc-32'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { readZip } from '../../../src/core/zip/read.ts'
import { zipInMemory } from '../../../src/core/zip/source.ts'
import { zip } from '../../support/class.ts'

async function contentsOf(bytes) {
  const entries = await readZip(zipInMemory(bytes), 10)
  return Promise.all(entries.map(async ({ path, unpack }) => [path, Buffer.from(await unpack()).toString()]))
}

test("a Zip64 archive, as Info-ZIP's `zip -fz` writes it, is read", async () => {
  const bytes = Buffer.from(
    'UEsDBC0AAAAAAKSYmF2kFHSR//////////8EABQAYS50cwEAEAALAAAAAAAAAAsAAAAAAAAAdHlwZSBBID0gMQpQSwECHgMtAAAAAACkmJhdpBR0kQsAAAD/////BAAMAAAAAAABAAAApIEAAAAAYS50cwEACAALAAAAAAAAAFBLBgYsAAAAAAAAAB4DLQAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAAA+AAAAAAAAAEEAAAAAAAAAUEsGBwAAAAB/AAAAAAAAAAEAAABQSwUGAAAAAAEAAQA+AAAA/////wAA',
    'base64',
  )
  expect(await contentsOf(bytes)).toEqual([['a.ts', 'type A = 1\n']])
})

test('every character of the DOS code page is read in a name', async () => {
  const name = Buffer.from(Array.from({ length: 128 }, (_, at) => 128 + at))
  const bytes = zip({ ['?'.repeat(128)]: '' })
  name.copy(bytes, bytes.lastIndexOf('?'.repeat(128)))
  expect(await contentsOf(bytes)).toEqual([[iconv.decode(name, 'cp437'), '']])
})

test.each([
  ['zoe.ts', 'Zoë.ts'],
  ['renamed.ts', 'renamed.ts'],
])('a Unicode name that was given to zoe.ts makes %s %s', async (name, path) => {
  const field = Buffer.from('\x01....Zoë.ts')
  field.writeInt32LE(crc32.str('zoe.ts'), 1)
  expect(await contentsOf(zip({ [name]: '' }, { extra: { 28789: field } }))).toEqual([[path, '']])
})

test('a file that is packed as tightly as Deflate can, or is many chunks long, is read whole', async () => {
  const long = Array.from({ length: 50_000 }, (_, at) => crc32.str(String(at))).join()
  const tight = ' '.repeat(5_000_000)
  const contents = await contentsOf(zip({ long, tight }, { level: 9 }))
  expect(contents.map(([, text]) => crc32.str(text))).toEqual([long, tight].map((text) => crc32.str(text)))
})
