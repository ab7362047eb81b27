import { readFileSync, statSync } from 'node:fs'
import { type Decoded, decodeText, needsDecoding } from '../core/base/decode.ts'
import { BrokenSuiteError, errorMessage } from '../core/base/errors.ts'
import { isFaultOfMachine } from './faults.ts'

/** Reads a text file that grading cannot do without. */
export function readText(path: string): string {
  let decoded: Decoded
  try {
    // Node reads UTF-8 in a single call, and a course has 2,000 files.
    const text = readFileSync(path, 'utf8')
    if (!needsDecoding(text)) return text
    decoded = decodeText(readFileSync(path))
  } catch (error) {
    throw new BrokenSuiteError(`Cannot read ${path}: ${errorMessage(error)}.`)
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
