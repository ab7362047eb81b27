// Which text a completion replaces. The compiler's API gives the names, but not their ranges.
import { tokensOf } from '../../../../core/inspect/tokens.ts'

const OPEN_STRING = /^(['"`])(?:\\.|(?!\1|\$\{)[^\\\n])*$/

export interface NameBeingTyped {
  start: number
  /** The quote that opens it, if it is a string. */
  quote: string
  /** The `.` or `?.` before it, if it is a member. */
  accessor: string
}

/** The name at the end of some code, which may have no letters yet. A number is not one. */
export function nameBeingTyped(code: string): NameBeingTyped | undefined {
  const last = tokensOf(code).at(-1)
  const quote = last && OPEN_STRING.exec(code.slice(last.start))?.[1]
  if (quote) return { start: last.start + 1, quote, accessor: '' }
  const line = code.slice(code.lastIndexOf('\n') + 1).slice(-200)
  const [, accessor = '', word = ''] = /(\?\.|(?<![.\d])\.|(?<=[a-z_$]\d+)\.)?([\p{ID_Continue}$]*)$/iu.exec(line) ?? []
  return /^\d/.test(word) ? undefined : { start: code.length - word.length, quote: '', accessor }
}

/** What to put in place of the typed name, and how many characters before and after it go too. */
export function replacementFor(
  text: string,
  { quote, accessor }: NameBeingTyped,
  restOfLine: string,
): { insert: string; before: number; after: number } {
  if (quote) {
    // A quote further on than the end of a name opens another string.
    const closed = new RegExp(`^[^\\s,|&<>()[\\]${quote}]*${quote}`).exec(restOfLine)
    const escaped = text.replace(/\\.|./g, (part) => (part === quote ? `\\${part}` : part))
    return { insert: escaped + quote, before: 0, after: closed?.[0].length ?? 0 }
  }
  if (text.startsWith('?.')) return { insert: text, before: accessor.length, after: 0 }
  // A key that is no identifier comes as `["first-born"]`.
  return { insert: text, before: text.startsWith('[') && accessor === '.' ? 1 : 0, after: 0 }
}
