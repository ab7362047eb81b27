import { distance } from 'fastest-levenshtein'

/** `count(2, 'case')` is `2 cases`. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`
}

/** The name most like `typed`. One that contains it counts as a single slip. */
function nearest(typed: string, names: readonly string[]): string | undefined {
  const wanted = typed.toLowerCase()
  const cost = (name: string): number => {
    const edits = distance(wanted, name.toLowerCase())
    const overlaps = Math.min(wanted.length, name.length) > 3 && (name.includes(wanted) || wanted.includes(name))
    return overlaps ? Math.min(edits, 1 + edits / 100) : edits - (sorted(name) === sorted(wanted) ? 1.5 : 0)
  }
  return names.toSorted((a, b) => cost(a) - cost(b))[0]
}

/** The nearest name, if `typed` could well be a slip for it. */
export function closeTo(typed: string, names: readonly string[]): string | undefined {
  const wanted = typed.toLowerCase()
  // One number is not a misspelling of another, or of a name that has it.
  if (/^\d*$/.test(wanted.trim())) return undefined
  // `my-pick-answer` has `pick` in it, but `arrangement` has `range` only by chance.
  const isWordOf = (name: string): boolean => ` ${wordsOf(wanted)} `.includes(` ${wordsOf(name)} `)
  const isClose = (name: string): boolean =>
    distance(wanted, name) <= Math.max(wanted.length, name.length) / 3 ||
    sorted(name) === sorted(wanted) ||
    (Math.min(wanted.length, name.length) > 3 && (name.includes(wanted) || isWordOf(name)))
  return nearest(
    typed,
    names.filter((name) => isClose(name.toLowerCase())),
  )
}

/** ` Did you mean "pick"?`, to follow a sentence; or `otherwise`, where no name is close. */
export function didYouMean(typed: string, names: readonly string[], otherwise = ''): string {
  const guess = closeTo(typed, names)
  return guess === undefined ? otherwise && ` ${otherwise}` : ` Did you mean "${guess}"?`
}

function wordsOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]+/gu, ' ').trim()
}

/** Equal for two words whose letters are only swapped. */
function sorted(word: string): string {
  return [...word].sort().join('')
}

/** Cuts text to `limit` characters, never through one. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text
  return `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`
}

/** An order that does not depend on the machine's language. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

const UNPRINTABLE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]|\p{Cs}/gu

/** Writes control and direction-changing characters as `\u001b`. Line breaks and tabs stay. */
export function escapeControls(text: string): string {
  return text.replace(UNPRINTABLE, (char) =>
    char === '\n' || char === '\t' ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** A user's text, made safe for a terminal and for a CI log, where `::` and `##[` start commands. */
export function printable(text: string): string {
  return escapeControls(text)
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replaceAll('##[', '## [')
}

/** The same for a name or a path, which must also stay on its line. */
export function printableLine(text: string): string {
  return printable(text.replaceAll('\n', '\\n').replaceAll('\t', ' '))
}

/** A string as a single-quoted literal. */
export function quote(value: string): string {
  return `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`
}

/** `a, b and c`. `Intl.ListFormat` takes longer to load than an answer does to check. */
export function listOf(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`
}

/** The first few of a list that may be long: `a, b, c, d, e and 7 more files`. */
export function someOf(items: readonly string[], noun: string): string {
  const rest = items.length > 5 ? ` and ${count(items.length - 5, `more ${noun}`)}` : ''
  return items.slice(0, 5).join(', ') + rest
}

/** A path as one word of a command that the reader is to type. */
export function shellWord(path: string): string {
  if (/^[\w./+:@-]+$/.test(path)) return path
  return /["$`!]/.test(path) ? `'${path.replaceAll("'", "'\\''")}'` : `"${path}"`
}
