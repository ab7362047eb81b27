// A class's download can be gigabytes, so only a zip's directory is read, and then the entries that are asked for.
import crc32 from 'crc-32'
import { Inflate } from 'fflate'
import { type DirectoryRecord, readDirectory } from './directory.ts'
import { DAMAGED, numberAt, ZipError, type ZipSource } from './source.ts'

export interface ZipEntry extends Pick<DirectoryRecord, 'path' | 'size'> {
  /** Never gives more than `size` bytes. */
  unpack(): Promise<Uint8Array>
}

const [STORED, DEFLATED] = [0, 8]
const LOCAL_HEADER_LENGTH = 30
/** Deflate packs up to a thousand bytes into one, so a false size is noticed within 16 MB. */
const CHUNK = 16_384

/** Rejects with a `ZipError` when the zip is at fault. Any other error is the grader's or the machine's. */
export async function readZip(source: ZipSource, maxEntries: number): Promise<ZipEntry[]> {
  return readDirectory(source, maxEntries).map((record) => ({
    path: record.path,
    size: record.size,
    unpack: async () => unpack(source, record),
  }))
}

function unpack(source: ZipSource, record: DirectoryRecord): Uint8Array {
  const { size, packedSize, offset, method, checksum } = record
  const refusal = refusalOf(record)
  if (refusal) throw new ZipError(refusal)
  const header = source.read(offset, LOCAL_HEADER_LENGTH)
  const start = offset + LOCAL_HEADER_LENGTH + numberAt(header, 26, 2) + numberAt(header, 28, 2)
  const packed = source.read(start, packedSize)
  const bytes = method === STORED ? packed : inflate(packed, size)
  if (bytes.length !== size || crc32.buf(bytes) >>> 0 !== checksum) throw new ZipError(DAMAGED)
  return bytes
}

function refusalOf({ isEncrypted, isLink, method, size, packedSize }: DirectoryRecord): string | undefined {
  if (isEncrypted) return 'it has a password'
  if (isLink) return 'it is a link, not a file'
  if (method !== STORED && method !== DEFLATED) return 'it is packed by a method other than Deflate'
  return packedSize > size * 2 + 1024 || size > packedSize * 1040 ? DAMAGED : undefined
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size)
  let filled = 0
  const stream = new Inflate((chunk) => {
    // Throws if there is more than the zip says.
    bytes.set(chunk, filled)
    filled += chunk.length
  })
  try {
    for (let at = 0; at < packed.length; at += CHUNK) {
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length)
    }
  } catch {
    throw new ZipError(DAMAGED)
  }
  return bytes.subarray(0, filled)
}
