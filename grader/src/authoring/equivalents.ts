import { existsSync } from 'node:fs'
import { MUTANT_KINDS, type Mutant } from '../core/explain/repairs/edits/mutants.ts'
import { readText } from '../disk/decode.ts'
import type { Note } from './flaw.ts'

/** An author's word that some mutants give what the solution gives, on every input that the README allows. */
export interface Equivalent {
  /** A mutant's name, or the start of some: `kind` or `kind in Declaration`. */
  text: string
  line: number
}

/** The file is paragraphs: a reason on lines that start with `#`, then the records that it covers. */
export function readEquivalents(path: string, note: Note): Equivalent[] {
  if (!existsSync(path)) return []
  const records: Equivalent[] = []
  let hasReason = false
  for (const [at, written] of readText(path).split('\n').entries()) {
    const [text, line] = [written.trim().replace(/\s+/g, ' '), at + 1]
    if (text === '') hasReason = false
    else if (text.startsWith('#')) hasReason ||= /[\p{L}\p{N}]/u.test(text)
    else if (!MUTANT_KINDS.includes(text.split(' ')[0] ?? ''))
      note(path, `Line ${line}: a record starts with one of ${MUTANT_KINDS.join(', ')}, and a reason with #.`)
    else if (!hasReason) note(path, `Line ${line}: give the reason above this record, on a line that starts with #.`)
    else records.push({ text, line })
  }
  return records
}

export function covers({ text }: Equivalent, { name }: Mutant): boolean {
  return name === text || (!text.includes(':') && [`${text} in `, `${text}: `].some((start) => name.startsWith(start)))
}
