// A zip's central directory, as section 4.3 of PKWARE's APPNOTE lays it out. It is read here because yauzl needs Node,
// and fflate needs the whole zip in memory and gives no checksums.
import crc32 from 'crc-32'
import { utf8IfValid } from '../base/decode.ts'
import { DAMAGED, numberAt, ZipError, ZipLimitError, type ZipSource } from './source.ts'

export interface DirectoryRecord {
  /** With `/` between its parts, and after the last if it is a folder. */
  path: string
  /** Unpacked, in bytes. */
  size: number
  packedSize: number
  method: number
  checksum: number
  isEncrypted: boolean
  isLink: boolean
  /** Where its local header is. */
  offset: number
}

const SIGNATURE = { record: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50, zip64End: 0x06064b50 } as const
const LENGTH = { record: 46, end: 22, zip64Locator: 20, zip64End: 56 } as const
const EXTRA = { zip64: 0x0001, unicodePath: 0x7075 } as const
/** Stands for a value that is in the Zip64 extra field. */
const TOO_LARGE = 0xffffffff
/** The end record, its longest comment, and the bytes that servers and mail programs may add. */
const MAX_TAIL = 66_000
const MAX_BYTES_PER_RECORD = 512
/** The upper half of code page 437, which `TextDecoder` lacks. */
const DOS_CHARACTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0'

export function readDirectory(source: ZipSource, maxRecords: number): DirectoryRecord[] {
  const { count, start, length } = locateDirectory(source)
  const tooMany = (): Error => new ZipLimitError(`it is past the limit of ${maxRecords} files in a zip`)
  if (start + length > source.size) throw new ZipError(DAMAGED)
  if (count > maxRecords || length > maxRecords * (LENGTH.record + MAX_BYTES_PER_RECORD)) throw tooMany()

  const records: DirectoryRecord[] = []
  // Some tools let the count wrap round at 65,536, so the directory is read to its end.
  for (let rest = source.read(start, length); startsWith(rest, SIGNATURE.record); ) {
    if (records.length === maxRecords) throw tooMany()
    const nameEnd = LENGTH.record + numberAt(rest, 28, 2)
    const extraEnd = nameEnd + numberAt(rest, 30, 2)
    if (extraEnd > rest.length) throw new ZipError(DAMAGED)
    records.push(recordOf(rest, rest.subarray(LENGTH.record, nameEnd), extraFields(rest.subarray(nameEnd, extraEnd))))
    rest = rest.subarray(extraEnd + numberAt(rest, 32, 2))
  }
  if (records.length < count) throw new ZipError(DAMAGED)
  return records
}

function locateDirectory(source: ZipSource): { count: number; start: number; length: number } {
  const tail = source.read(Math.max(0, source.size - MAX_TAIL), MAX_TAIL)
  let end = tail.length - LENGTH.end
  while (end >= 0 && numberAt(tail, end, 4) !== SIGNATURE.end) end--
  if (end < 0) throw new ZipError(String.fromCharCode(...source.read(0, 2)) === 'PK' ? DAMAGED : 'it is not a zip')

  const locator = end - LENGTH.zip64Locator
  if (locator < 0 || numberAt(tail, locator, 4) !== SIGNATURE.zip64Locator) {
    const isLastOfSeveralParts = numberAt(tail, end + 4, 2) !== 0
    if (isLastOfSeveralParts) throw new ZipError(DAMAGED)
    return {
      count: numberAt(tail, end + 10, 2),
      length: numberAt(tail, end + 12, 4),
      start: numberAt(tail, end + 16, 4),
    }
  }
  const zip64 = source.read(numberAt(tail, locator + 8, 8), LENGTH.zip64End)
  if (!startsWith(zip64, SIGNATURE.zip64End)) throw new ZipError(DAMAGED)
  return { count: numberAt(zip64, 32, 8), length: numberAt(zip64, 40, 8), start: numberAt(zip64, 48, 8) }
}

function recordOf(header: Uint8Array, name: Uint8Array, extras: ReadonlyMap<number, Uint8Array>): DirectoryRecord {
  const zip64 = extras.get(EXTRA.zip64)
  let widened = 0
  const wideAt = (offset: number): number => {
    const value = numberAt(header, offset, 4)
    return value === TOO_LARGE && zip64 ? numberAt(zip64, 8 * widened++, 8) : value
  }
  return {
    path: pathOf(name, extras.get(EXTRA.unicodePath)).replaceAll('\\', '/'),
    // In the order that the Zip64 field has them.
    size: wideAt(24),
    packedSize: wideAt(20),
    offset: wideAt(42),
    method: numberAt(header, 10, 2),
    checksum: numberAt(header, 16, 4),
    isEncrypted: (numberAt(header, 8, 2) & 1) === 1,
    isLink: numberAt(header, 38, 4) >>> 28 === 0o12,
  }
}

/** Windows writes names in its old DOS code page, and macOS writes UTF-8 without saying so. */
function pathOf(name: Uint8Array, unicode: Uint8Array | undefined): string {
  // A tool that renames a file may leave its Unicode name behind, which the checksum of the old name shows.
  const isCurrent = unicode && unicode.length > 5 && numberAt(unicode, 1, 4) === crc32.buf(name) >>> 0
  const fromDos = (byte: number): string => DOS_CHARACTERS[byte - 128] ?? String.fromCharCode(byte)
  return utf8IfValid(isCurrent ? unicode.subarray(5) : name) ?? Array.from(name, fromDos).join('')
}

function extraFields(bytes: Uint8Array): Map<number, Uint8Array> {
  const fields = new Map<number, Uint8Array>()
  for (let at = 0; at + 4 <= bytes.length; ) {
    const end = at + 4 + numberAt(bytes, at + 2, 2)
    fields.set(numberAt(bytes, at, 2), bytes.subarray(at + 4, end))
    at = end
  }
  return fields
}

function startsWith(bytes: Uint8Array, signature: number): boolean {
  return bytes.length >= 4 && numberAt(bytes, 0, 4) === signature
}
