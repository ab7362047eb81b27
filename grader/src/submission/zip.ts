// A class's download can be gigabytes, so only a zip's index is read, and then the entries that are asked for.
import { isUtf8 } from 'node:buffer'
import { inflateRawSync } from 'node:zlib'
import crc32 from 'crc-32'
import yauzl, { type Entry, type ZipFile } from 'yauzl'
import { ZipError, ZipLimitError, type ZipSource } from './zip-source.ts'

export interface ZipEntry {
  /** With `/` between its parts, and after the last if it is a folder. */
  path: string
  /** Unpacked, in bytes. `unpack` never gives more. */
  size: number
  unpack(): Promise<Buffer>
}

const DAMAGED = 'it is damaged or cut short'
const [STORED, DEFLATED] = [0, 8]
const UTF8_FLAG = 0x800
const INDEX_ENTRY = 'PK\x01\x02'
const INDEX_END = 'PK\x05\x06'

/** Rejects with a `ZipError` when the zip is at fault. Any other error is the grader's or the machine's. */
export function readZip(source: ZipSource, maxEntries: number): Promise<ZipEntry[]> {
  return orDamaged(async () => {
    // Names are decoded here, because yauzl refuses a whole zip for one path that leaves it.
    const options = { autoClose: false, decodeStrings: false, validateEntrySizes: false }
    const zip = await yauzl.fromRandomAccessReaderPromise(readerOf(source), endOf(source), options)
    const checkCount = (): void => {
      // Some tools let the count wrap round at 65,536, and the index then goes on past it.
      const isAtCount = zip.entriesRead === zip.entryCount
      if (isAtCount && source.read(Number(zip.readEntryCursor), 4).toString('latin1') === INDEX_ENTRY) zip.entryCount++
      if (zip.entryCount > maxEntries || nameBytes > maxEntries * 512) {
        throw new ZipLimitError(`it is past the limit of ${maxEntries} files in a zip`)
      }
    }
    const entries: ZipEntry[] = []
    let nameBytes = 0
    checkCount()
    for await (const entry of zip.eachEntry()) {
      entries.push(entryOf(source, zip, entry))
      nameBytes += entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength
      checkCount()
    }
    return entries
  })
}

function readerOf(source: ZipSource): yauzl.RandomAccessReader {
  return new (class extends yauzl.RandomAccessReader {
    override read(
      into: Buffer,
      at: number,
      length: number,
      start: number,
      done: (error: Error | null, bytes?: number) => void,
    ): void {
      Promise.resolve()
        .then(() => done(null, source.read(start, length).copy(into, at)))
        .catch(done)
    }
  })()
}

/** Where the zip ends. Servers and mail programs may add bytes after that, which yauzl refuses. */
function endOf(source: ZipSource): number {
  const start = Math.max(0, source.size - 66_000)
  const tail = source.read(start, source.size - start)
  const end = tail.lastIndexOf(INDEX_END, -22, 'latin1')
  if (end < 0) throw new ZipError(source.read(0, 2).toString('latin1') === 'PK' ? DAMAGED : 'it is not a zip')
  return Math.min(source.size, start + end + 22 + tail.readUInt16LE(end + 20))
}

function entryOf(source: ZipSource, zip: ZipFile, entry: Entry): ZipEntry {
  const { uncompressedSize: size, compressedSize, relativeOffsetOfLocalHeader, compressionMethod, crc32: sum } = entry
  const refusal = refusalOf(entry)
  const unpack = async (): Promise<Buffer> => {
    if (refusal) throw new ZipError(refusal)
    // The entry itself is not kept, as it holds several buffers.
    const place = { compressedSize, relativeOffsetOfLocalHeader } as Entry
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(place, { minimal: true })
    const packed = source.read(fileDataStart, compressedSize)
    const isStored = compressionMethod === STORED || compressedSize === 0
    const bytes = isStored ? packed : inflateRawSync(packed, { maxOutputLength: size || 1 })
    if (bytes.length !== size || crc32.buf(bytes) >>> 0 !== sum) throw new ZipError(DAMAGED)
    return bytes
  }
  // Windows writes names in its old DOS code page, and macOS writes UTF-8 without saying so.
  const flags = isUtf8(entry.fileNameRaw) ? UTF8_FLAG : 0
  const path = yauzl.getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, false)
  return { path, size, unpack: () => orDamaged(unpack) }
}

function refusalOf(entry: Entry): string | undefined {
  if (entry.isEncrypted()) return 'it has a password'
  if (entry.externalFileAttributes >>> 28 === 0o12) return 'it is a link, not a file'
  if (![STORED, DEFLATED].includes(entry.compressionMethod)) return 'it is packed by a method other than Deflate'
  return entry.compressedSize > entry.uncompressedSize * 2 + 1024 ? DAMAGED : undefined
}

async function orDamaged<Result>(read: () => Promise<Result>): Promise<Result> {
  try {
    return await read()
  } catch (error) {
    const { code, constructor: kind } = error as NodeJS.ErrnoException
    // yauzl complains with a bare `Error`. A `TypeError`, or a system's code, says nothing about the zip.
    const isDamage = code ? /^(Z_(DATA|BUF)_ERROR|ERR_BUFFER_TOO_LARGE)$/.test(code) : kind === Error
    throw isDamage ? new ZipError(DAMAGED) : error
  }
}
