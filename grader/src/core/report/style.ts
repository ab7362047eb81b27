import picocolors from 'picocolors'
import { printableLine, shellWord } from '../base/words.ts'
import type { Status } from '../model/result.ts'

export type Colors = ReturnType<typeof picocolors.createColors>

/** How text is to look where it is going. */
export interface TextStyle {
  colors: Colors
  /** The column at which prose wraps. */
  width: number
  /** How the reader starts typedrill, for the commands that a report suggests. */
  command: string
  /** The `--suite` and `--answers` that the reader gave, which those commands need too. */
  suite?: string | undefined
  answers?: string | undefined
  /** When false, a report does not offer the `hint` command. */
  hints?: boolean | undefined
  /** Whether a report of this one challenge, if it passes, offers the `solution` command. */
  offersSolution?: ((id: string) => boolean) | undefined
  /** Turns a report's path into one that the reader can open. */
  locate(file: string): string
  /** Makes text a link to a report's path, where the reader's terminal has links. */
  link?(text: string, file: string): string
}

export const PLAIN: TextStyle = {
  colors: picocolors.createColors(false),
  width: 100,
  command: 'typedrill',
  locate: (file) => file,
}

/** A command on the same suite, as it has to be typed. */
export function commandLine({ command, suite, answers }: TextStyle, name: string, ...words: string[]): string {
  const flags = [
    ...(suite === undefined ? [] : ['--suite', shellWord(suite)]),
    ...(answers === undefined || name !== 'explain' ? [] : ['--answers', shellWord(answers)]),
  ]
  const dashes = flags.length > 0 && command === 'npm start' ? ['--'] : []
  const start = name === 'watch' && command === 'npm start' ? ['npm run watch', ...dashes] : [command, ...dashes, name]
  return printableLine([...start, ...words, ...flags].join(' '))
}

export const MARKS: Record<Status, { mark: string; color: 'green' | 'red' | 'yellow' | 'dim' }> = {
  passed: { mark: '✓', color: 'green' },
  failed: { mark: '✗', color: 'red' },
  error: { mark: '✗', color: 'red' },
  rejected: { mark: '✗', color: 'yellow' },
  'over-limit': { mark: '✗', color: 'yellow' },
  unattempted: { mark: '·', color: 'dim' },
}

/** A report's path, ready to print. */
export function pathText(file: string, { locate, link }: TextStyle): string {
  const text = printableLine(locate(file))
  return link?.(text, file) ?? text
}

export function markOf(status: Status, colors: Colors): string {
  return colors[MARKS[status].color](MARKS[status].mark)
}

/** Full only when all is done, and empty only when nothing is. */
export function bar(done: number, total: number, width: number, colors: Colors): string {
  const filled = done === 0 ? 0 : Math.max(1, Math.floor((done / total) * width))
  return colors.green('█'.repeat(filled)) + colors.dim('░'.repeat(width - filled))
}

/** Breaks plain text at spaces, keeping its own line breaks and indentation. */
export function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap((line) => {
    const indent = /^ */.exec(line)?.[0] ?? ''
    const room = Math.max(20, width - indent.length)
    // A line never starts with `::`, which a CI log would take for a command.
    const pieces = line
      .trim()
      .match(new RegExp(`\\S.{0,${room - 1}}(?=\\s+(?![\\s:])|$)|\\S.*?(?=\\s+(?![\\s:])|$)`, 'gu'))
    return (pieces ?? ['']).map((piece) => indent + piece.trimEnd())
  })
}

/** Paragraphs of lines, with a blank line between each two. */
export function spaced(paragraphs: readonly (readonly string[])[]): string[] {
  return paragraphs.filter((lines) => lines.length > 0).flatMap((lines, at) => (at === 0 ? lines : ['', ...lines]))
}
