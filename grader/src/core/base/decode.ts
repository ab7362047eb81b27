/** How files begin that are not text, with a character for each byte. */
const SIGNATURES: [start: string, kind: string][] = [
  ['PK\x03\x04', 'a zip archive or a Word document'],
  ['%PDF-', 'a PDF'],
  ['{\\rtf', 'a rich text (RTF) document'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['\xd0\xcf\x11\xe0', 'an Office document'],
]

const NEWLINE = 10
const utf8 = new TextDecoder('utf-8', { fatal: true })

/** The text of a file, or what kind of file it is instead. */
export type Decoded = { text: string } | { binary: string }

/** Reads text in whatever way an editor or shell saved it. Lines end in `\n`, and there is no byte-order mark. */
export function decodeText(bytes: Uint8Array): Decoded {
  const decoded = decodeExactly(bytes)
  return 'text' in decoded ? { text: decoded.text.replace(/\r*\n|\r/g, '\n') } : decoded
}

/** The same, with the line endings as they are. */
export function decodeExactly(bytes: Uint8Array): Decoded {
  const head = String.fromCharCode(...bytes.subarray(0, 8))
  const binary = kindBySignature(head)
  if (binary) return { binary }

  const asUtf8 = utf8IfValid(bytes)
  // Old Windows tools end a file with Ctrl-Z, and an interrupted save pads it with zeros.
  const text = trimPadding(decodeWide(bytes, head) ?? asUtf8 ?? decodeLegacy(bytes))
  const isSuspect = text.includes('\0') || asUtf8 === undefined
  const controls = isSuspect ? (text.match(/[^\P{Cc}\s\p{Cf}]/gu)?.length ?? 0) : 0
  if (controls > text.length / 20 || (text === '' && bytes.length > 8)) return { binary: 'a binary file' }
  return { text: text.replace(/^\ufeff+/, '') }
}

/** Whether `decodeText` could make something else of a file than this, its reading as UTF-8. */
export function needsDecoding(text: string): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for.
  return /[\x00\r\x1a\ufeff\ufffd]/.test(text) || kindBySignature(text) !== undefined
}

export function utf8IfValid(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes)
  } catch {
    return undefined
  }
}

function kindBySignature(head: string): string | undefined {
  return SIGNATURES.find(([start]) => head.startsWith(start))?.[1]
}

function trimPadding(text: string): string {
  let end = text.length
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--
  return text.slice(0, end)
}

/** The text, if it is in UTF-16 or UTF-32. */
function decodeWide(bytes: Uint8Array, head: string): string | undefined {
  if (head.startsWith('\xff\xfe\0\0')) return decodeUtf32(bytes, true)
  if (head.startsWith('\0\0\xfe\xff')) return decodeUtf32(bytes, false)
  if (head.startsWith('\xff\xfe') || isUtf16(bytes, 1)) return new TextDecoder('utf-16le').decode(bytes)
  if (head.startsWith('\xfe\xff') || isUtf16(bytes, 0)) return new TextDecoder('utf-16be').decode(bytes)
  return undefined
}

/** Line by line, so that one comment in a legacy code page does not garble UTF-8 elsewhere. */
function decodeLegacy(bytes: Uint8Array): string {
  const legacy = new TextDecoder('windows-1252')
  let text = ''
  for (let start = bytes.subarray(0, 3).join() === '239,187,191' ? 3 : 0; start < bytes.length; ) {
    const line = bytes.subarray(start, bytes.indexOf(NEWLINE, start) + 1 || bytes.length)
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1 and lose its curly quotes.
    text += utf8IfValid(line) ?? legacy.decode(line, { stream: true })
    start += line.length
  }
  return text
}

/** Mostly-ASCII text in UTF-16 has a zero in every other byte, and few in the rest. */
function isUtf16(bytes: Uint8Array, zeroAt: 0 | 1): boolean {
  if (!bytes.includes(0)) return false
  const zeros = (offset: number): number => bytes.filter((byte, at) => byte === 0 && at % 2 === offset).length
  return zeros(zeroAt) > bytes.length / 5 && zeros(1 - zeroAt) < zeros(zeroAt) / 2
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const points = Array.from({ length: bytes.length >> 2 }, (_, index) => view.getUint32(index * 4, isLittleEndian))
  return points.map((point) => (point > 0x10ffff ? '\0' : String.fromCodePoint(point))).join('')
}
