// fflate wants the whole archive in memory, and checks neither sizes nor checksums. A class's download
// can be gigabytes, so this reads the zip's index and then only the entries that are asked for.
import { isUtf8 } from 'node:buffer'
import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { crc32, inflateRawSync } from 'node:zlib'

/** The bytes of a zip, on disk or in memory. */
export interface ZipSource {
  size: number
  read(start: number, length: number): Buffer
}

export interface ZipEntry {
  /** With `/` between its parts, and after the last if it is a folder. */
  path: string
  /** Unpacked, in bytes. `unpack` never gives more. */
  size: number
  unpack(): Buffer
}

/** The message is a reason, such as `it has a password`. */
export class ZipError extends Error {}

export class ZipLimitError extends ZipError {}

const DAMAGED = 'it is damaged or cut short'
const IN_ZIP64 = 0xffffffff
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0'

export function zipOnDisk(path: string): ZipSource {
  const stats = statSync(path)
  if (!stats.isFile()) throw new ZipError('it is not a plain file')
  return {
    size: stats.size,
    read(start, length) {
      const buffer = Buffer.alloc(Math.max(0, Math.min(length, stats.size - start)))
      const file = openSync(path, 'r')
      try {
        return buffer.subarray(0, readSync(file, buffer, 0, buffer.length, start))
      } finally {
        closeSync(file)
      }
    },
  }
}

export function zipInMemory(bytes: Buffer): ZipSource {
  return { size: bytes.length, read: (start, length) => bytes.subarray(start, start + length) }
}

export function readZip(source: ZipSource, maxEntries: number): ZipEntry[] {
  return orDamaged(() => {
    const { total, start, length } = locateIndex(source)
    if (total > maxEntries || length > maxEntries * 512) {
      throw new ZipLimitError(`it is past the limit of ${maxEntries} files in a zip`)
    }
    const index = source.read(start, length)
    const entries: ZipEntry[] = []
    for (let at = 0; at < index.length && index.readUInt32LE(at) === 0x02014b50; ) {
      const nameEnd = 46 + index.readUInt16LE(at + 28)
      const extraEnd = nameEnd + index.readUInt16LE(at + 30)
      entries.push(entryOf(source, index.subarray(at, at + extraEnd), nameEnd))
      at += extraEnd + index.readUInt16LE(at + 32)
    }
    if (entries.length < total || entries.length > maxEntries) throw new ZipError(DAMAGED)
    return entries
  })
}

function locateIndex(source: ZipSource): { total: number; start: number; length: number } {
  const tailLength = Math.min(source.size, 66_000)
  const tail = source.read(source.size - tailLength, tailLength)
  const end = tail.lastIndexOf('PK\x05\x06', -22, 'latin1')
  if (end < 0) throw new ZipError(source.read(0, 2).toString('latin1') === 'PK' ? DAMAGED : 'it is not a zip')
  if (end < 20 || tail.readUInt32LE(end - 20) !== 0x07064b50) {
    const total = tail.readUInt16LE(end + 10)
    return { total, length: tail.readUInt32LE(end + 12), start: tail.readUInt32LE(end + 16) }
  }
  const zip64 = source.read(Number(tail.readBigUInt64LE(end - 12)), 56)
  const field = (at: number): number => Number(zip64.readBigUInt64LE(at))
  return { total: field(32), length: field(40), start: field(48) }
}

function entryOf(source: ZipSource, header: Buffer, nameEnd: number): ZipEntry {
  let name = header.subarray(46, nameEnd)
  const sizes = [header.readUInt32LE(24), header.readUInt32LE(20), header.readUInt32LE(42)]
  for (let at = nameEnd; at + 4 <= header.length; at += 4 + header.readUInt16LE(at + 2)) {
    const kind = header.readUInt16LE(at)
    if (kind === 0x7075) name = header.subarray(at + 9, at + 4 + header.readUInt16LE(at + 2))
    for (let wide = at + 4; kind === 1 && sizes.includes(IN_ZIP64); wide += 8) {
      sizes[sizes.indexOf(IN_ZIP64)] = Number(header.readBigUInt64LE(wide))
    }
  }
  const [size = 0, packedSize = 0, offset = 0] = sizes
  const [flags, method, checksum] = [header.readUInt16LE(8), header.readUInt16LE(10), header.readUInt32LE(16)]
  const isLink = header.readUInt16LE(40) >> 12 === 0o12

  const unpack = (): Buffer => {
    if (flags & 1) throw new ZipError('it has a password')
    if (isLink) throw new ZipError('it is a link, not a file')
    if (method !== 0 && method !== 8) throw new ZipError('it is packed by a method other than Deflate')
    if (packedSize > size * 2 + 1024) throw new ZipError(DAMAGED)
    const local = source.read(offset, 30)
    const packed = source.read(offset + 30 + local.readUInt16LE(26) + local.readUInt16LE(28), packedSize)
    const bytes = method === 0 || packedSize === 0 ? packed : inflateRawSync(packed, { maxOutputLength: size || 1 })
    if (bytes.length !== size || crc32(bytes) !== checksum) throw new ZipError(DAMAGED)
    return bytes
  }
  return { path: decodeName(name).replaceAll('\\', '/'), size, unpack: () => orDamaged(unpack) }
}

/** Windows writes names in its old DOS code page, and macOS writes UTF-8 without saying so. */
function decodeName(name: Buffer): string {
  if (isUtf8(name)) return name.toString('utf8')
  return [...name].map((byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join('')
}

function orDamaged<Result>(read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    throw error instanceof ZipError || (error instanceof Error && 'syscall' in error) ? error : new ZipError(DAMAGED)
  }
}
