import { isUtf8 } from 'node:buffer'
import { readFileSync, statSync } from 'node:fs'
import { BrokenSuiteError, causeOf } from '../core/base/errors.ts'
import { isFaultOfMachine } from './faults.ts'

const SIGNATURES: [start: string, kind: string][] = [
  ['PK\x03\x04', 'a zip archive or a Word document'],
  ['%PDF-', 'a PDF'],
  ['{\\rtf', 'a rich text (RTF) document'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['\xd0\xcf\x11\xe0', 'an Office document'],
]

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for.
const NEEDS_DECODING = /^(%PDF-|\{\\rtf)|[\x00\x03\r\x1a\ufeff\ufffd]/

/** The text of a file, or what kind of file it is instead. */
export type Decoded = { text: string } | { binary: string }

/** Reads text in whatever way an editor or shell saved it. Lines end in `\n`, and there is no byte-order mark. */
export function decodeText(data: Uint8Array): Decoded {
  const decoded = decodeExactly(data)
  return 'text' in decoded ? { text: decoded.text.replace(/\r*\n|\r/g, '\n') } : decoded
}

/** The same, with the line endings as they are. */
export function decodeExactly(data: Uint8Array): Decoded {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength)
  const head = bytes.toString('latin1', 0, 8)
  const known = SIGNATURES.find(([start]) => head.startsWith(start))
  if (known) return { binary: known[1] }

  // Old Windows tools end a file with Ctrl-Z, and an interrupted save pads it with zeros.
  const text = trimPadding(decode(bytes, head))
  const isSuspect = text.includes('\0') || !isUtf8(bytes)
  const controls = isSuspect ? (text.match(/[^\P{Cc}\s\p{Cf}]/gu)?.length ?? 0) : 0
  if (controls > text.length / 20 || (text === '' && bytes.length > 8)) return { binary: 'a binary file' }
  return { text: text.replace(/^\ufeff+/, '') }
}

/** Reads a text file that grading cannot do without. */
export function readText(path: string): string {
  let decoded: Decoded
  try {
    // Node reads UTF-8 in a single call, and a course has 2,000 files.
    const text = readFileSync(path, 'utf8')
    if (!NEEDS_DECODING.test(text)) return text
    decoded = decodeText(readFileSync(path))
  } catch (error) {
    throw new BrokenSuiteError(`Cannot read ${path}: ${causeOf(error)}.`)
  }
  if ('binary' in decoded) throw new BrokenSuiteError(`${path} is ${decoded.binary}. Save it as plain text.`)
  return decoded.text
}

/** The text of a plain file of ordinary size. */
export function textIfAny(path: string): string | undefined {
  try {
    const stats = statSync(path)
    const decoded = stats.isFile() && stats.size < 4_000_000 && decodeText(readFileSync(path))
    return decoded && 'text' in decoded ? decoded.text : undefined
  } catch (error) {
    if (!(error instanceof Error && 'code' in error) || isFaultOfMachine(error)) throw error
    return undefined
  }
}

function trimPadding(text: string): string {
  let end = text.length
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--
  return text.slice(0, end)
}

function decode(bytes: Buffer, head: string): string {
  if (head.startsWith('\xff\xfe\0\0')) return decodeUtf32(bytes, 'readUInt32LE')
  if (head.startsWith('\0\0\xfe\xff')) return decodeUtf32(bytes, 'readUInt32BE')
  if (head.startsWith('\xff\xfe') || isUtf16(bytes, 1)) return new TextDecoder('utf-16le').decode(bytes)
  if (head.startsWith('\xfe\xff') || isUtf16(bytes, 0)) return new TextDecoder('utf-16be').decode(bytes)
  if (isUtf8(bytes)) return bytes.toString('utf8')

  // Line by line, so that one comment in a legacy code page does not garble UTF-8 elsewhere.
  const legacy = new TextDecoder('windows-1252')
  const lines = bytes
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .split('\n')
  return (
    lines
      .map((line) => Buffer.from(line, 'latin1'))
      // Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose its curly quotes.
      .map((line) => (isUtf8(line) ? line.toString('utf8') : legacy.decode(line, { stream: true })))
      .join('\n')
  )
}

/** Mostly-ASCII text in UTF-16 has a zero in every other byte, and few in the rest. */
function isUtf16(bytes: Buffer, zeroAt: 0 | 1): boolean {
  if (!bytes.includes(0)) return false
  const zeros = (offset: number): number => bytes.filter((byte, at) => byte === 0 && at % 2 === offset).length
  return zeros(zeroAt) > bytes.length / 5 && zeros(1 - zeroAt) < zeros(zeroAt) / 2
}

function decodeUtf32(bytes: Buffer, read: 'readUInt32LE' | 'readUInt32BE'): string {
  const points = Array.from({ length: Math.floor(bytes.length / 4) }, (_, index) => bytes[read](index * 4))
  return points.map((point) => (point > 0x10ffff ? '\0' : String.fromCodePoint(point))).join('')
}
