import { stripVTControlCharacters } from 'node:util'
import stringWidth from 'string-width'
import wrapAnsi from 'wrap-ansi'
import type { TextStyle } from '../../core/report/style.ts'

/** Characters of one cell each. Nearly every line has no others, and measuring in general is slow. */
const NARROW = /^[ -~·…─█░✓✗•›↑↓←→│▸▾↳]*$/

function widthOf(text: string): number {
  const bare = stripVTControlCharacters(text)
  return NARROW.test(bare) ? bare.length : stringWidth(bare)
}

/** Breaks a line that is too wide, and indents what runs over. */
export function fold(line: string, width: number): string[] {
  const text = line.replaceAll('\t', '  ')
  if (widthOf(text) <= width) return [text]
  const indent = ' '.repeat(Math.min(text.length - text.trimStart().length, Math.floor(width / 4)))
  const hang = width > 8 ? '  ' : ''
  return wrapAnsi(text.trimStart(), Math.max(1, width - indent.length - hang.length), { hard: true })
    .split('\n')
    .map((piece, at) => indent + (at === 0 ? '' : hang) + piece)
}

/** The same for code, in which every space may matter. */
export function foldExactly(line: string, width: number): string[] {
  if (widthOf(line) <= width) return [line]
  const hang = ' '.repeat(width > 24 ? 6 : 0)
  const pieces = wrapAnsi(line, Math.max(1, width - hang.length), { hard: true, trim: false }).split('\n')
  return pieces.map((piece, at) => (at === 0 ? piece : hang + piece))
}

/** Cuts the end off a line that is too wide. */
export function cut(line: string, width: number): string {
  if (widthOf(line) <= width) return line
  const [first] = wrapAnsi(line, Math.max(1, width - 1), { hard: true, wordWrap: false, trim: false }).split('\n')
  return `${first}…`
}

export function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)))
}

/** Puts `right` at the right-hand edge, if there is room for it. */
export function spread(left: string, right: string, width: number): string {
  const room = width - widthOf(right)
  return widthOf(left) < room ? pad(left, room) + right : left
}

/** Lays items side by side, on as few lines as hold them whole. */
function flow(items: readonly string[], width: number): string[] {
  const lines: string[] = []
  for (const item of items) {
    const longer = `${lines.at(-1)}  ${item}`
    if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer
    else lines.push(item)
  }
  return lines
}

/** Keys with what they do, for the foot of a screen. */
export function keyLines(keys: readonly (readonly [key: string, effect: string])[], style: TextStyle): string[] {
  const items = keys.map(([key, effect]) => `${style.colors.bold(key)} ${style.colors.dim(effect)}`)
  return flow(items, style.width)
}

/** `room` of the lines, from as near `wanted` as can be, between rules that count the rest. */
export function scrolled(
  lines: readonly string[],
  wanted: number,
  room: number,
  { colors, width }: TextStyle,
): { top: number; shown: string[] } {
  const top = Math.max(0, Math.min(wanted, lines.length - room))
  const rule = (label: string, hidden: number): string =>
    colors.dim(hidden > 0 ? ` ${hidden} ${label} ──`.padStart(width, '─') : '─'.repeat(width))
  const inView = Array.from({ length: room }, (_, at) => lines[top + at] ?? '')
  return { top, shown: [rule('above ↑', top), ...inView, rule('more ↓', lines.length - top - room)] }
}
