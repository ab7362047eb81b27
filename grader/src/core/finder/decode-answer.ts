import { decodeText } from '../base/decode.ts'
import { type Answer, DEFAULT_MAX_KIB, oversized } from '../model/answer.ts'

export function decodeAnswer(
  file: string,
  bytes: Uint8Array,
  maxKib: number = DEFAULT_MAX_KIB,
  remedy?: string,
): Answer {
  if (bytes.length > maxKib * 1024) return oversized(file, bytes.length, maxKib, remedy)
  const decoded = decodeText(bytes)
  if ('text' in decoded) return { file, text: decoded.text }
  return { file, unreadable: `${file} is ${decoded.binary}, not TypeScript source. Save the answer as plain text.` }
}
