import { printableLine } from '../base/words.ts'
import type { TextStyle } from './style.ts'

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/gu
/** How much of the line before the mark is kept, when it has to be cut. */
const LEAD = 20

/** A place in a line of an answer. With no length, it is a point. */
interface Excerpt {
  line: number
  column: number
  source: string
  length?: number
}

/** A learner's own line with a mark under the place. A long line is cut to fit, so that the two stay together. */
export function excerptLines(
  { line, column, source, length }: Excerpt,
  { colors, width }: Pick<TextStyle, 'colors' | 'width'>,
): string[] {
  if (source.trim() === '') return []
  const gutter = `${line} | `
  const room = Math.max(LEAD + 10, width - gutter.length)
  const whole = printableLine(source.slice(0, column - 1).trimStart())
  const rest = printableLine(source.slice(column - 1))
  const markCells = cellsOf(printableLine(source.slice(column - 1, column - 1 + (length ?? 1))))
  const keep = Math.max(LEAD, room - Math.min(cellsOf(rest), markCells + LEAD))
  const before = cellsOf(whole) > keep ? `…${[...fitted([...whole].reverse(), keep - 1)].reverse().join('')}` : whole
  const left = room - cellsOf(before)
  const after = cellsOf(rest) > left ? `${fitted([...rest], left - 1).join('')}…` : rest
  const mark = length === undefined ? '^' : '~'.repeat(Math.max(1, Math.min(markCells, left)))
  const code = colors.dim(gutter) + before + after
  return column > source.length + 1 ? [code] : [code, ' '.repeat(gutter.length + cellsOf(before)) + colors.red(mark)]
}

function cellsOf(text: string): number {
  return [...text.replace(/[\p{M}\u200d]/gu, '').replace(WIDE, '  ')].length
}

function fitted(chars: readonly string[], cells: number): string[] {
  let used = 0
  return chars.filter((char) => {
    used += cellsOf(char)
    return used <= cells
  })
}
