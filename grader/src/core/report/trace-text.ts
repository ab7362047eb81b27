import { clip, printable, printableLine } from '../base/words.ts'
import type { Place, Trace } from '../model/trace.ts'
import { detailsOf, labelOf, openAtFirst, type Row, rowsOf, short } from '../trace/rows.ts'
import { stepAt } from '../trace/wrong-step.ts'
import { typeLines } from './challenge-text.ts'
import { excerptLines } from './excerpt.ts'
import { type TextStyle, wrap } from './style.ts'

/** Deeper rows are not indented further, so that they keep room for their text. */
const MAX_INDENT = 16
const MAX_ROWS = 80

/** A trace for a person to read: what came out, the step where it goes wrong, and then every step. */
export function formatTrace(trace: Trace, answer: string, style: TextStyle): string {
  const { rows, isWhole } = rowsToPrint(trace)
  const closed = isWhole
    ? []
    : [`Steps marked ▸ are left closed. Trace one with --type, or see them all with --format json.`]
  const parts = [
    traceHeading(trace, style),
    wrongStepLines(trace, answer, style),
    rows.flatMap((row) => rowLines(row, style, row.isOpen === false && row.kind !== 'fold' ? '▸ ' : '')),
    noteLines({ ...trace, notes: [...trace.notes, ...closed] }, style),
  ]
  return `${parts
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}

/** As many levels as fit, and the way to the wrong step in any case. */
function rowsToPrint(trace: Trace): { rows: Row[]; isWhole: boolean } {
  const open = openAtFirst(trace)
  const levels = [MAX_INDENT * 64, 6, 5, 4, 3, 2, 1, 0]
  const rowsTo = (level: number): Row[] => rowsOf(trace, (id, depth) => depth < level || open.has(id))
  const level = levels.find((one) => rowsTo(one).length <= MAX_ROWS) ?? 0
  return { rows: rowsTo(level), isWhole: level === levels[0] }
}

export function traceHeading(trace: Trace, style: TextStyle): string[] {
  const { colors, width } = style
  const verdict = trace.holds ? colors.green('✓') : colors.red('✗')
  const shown = (type: string): string => clip(type, 400)
  const expected = trace.expected === undefined || trace.holds ? {} : { expected: shown(trace.expected) }
  return [
    ...(trace.case === undefined ? [] : [`${verdict} ${printableLine(trace.case)}`]),
    ...wrap(printable(shown(trace.expression)), width - 2).map((line) => `  ${colors.bold(line)}`),
    ...typeLines({ ...expected, actual: shown(trace.result) }, style, trace.holds !== false),
  ]
}

export function noteLines({ notes }: Trace, { colors, width }: TextStyle): string[] {
  return notes.flatMap((note) => wrap(printable(note), width)).map(colors.dim)
}

function wrongStepLines({ wrong, steps }: Trace, answer: string, style: TextStyle): string[] {
  const step = wrong && stepAt(steps, wrong.path)
  if (!wrong || !step) return []
  const { colors, width } = style
  const place = step.branch ?? step.place
  const indented = (text: string): string[] => wrap(printable(text), width - 2)
  return [
    colors.yellow(`${wrong.reason}:`),
    ...[
      ...indented(`${labelOf(step)} → ${short(step.result)}`).map(colors.bold),
      ...detailsOf(step).flatMap(({ text }) => indented(text)),
      ...(place ? placeLines(place, answer, { ...style, width: width - 2 }) : []),
    ].map((line) => `  ${line}`),
  ]
}

/** The line of the answer at a place, with a mark under it. */
export function placeLines(place: Place, answer: string, style: TextStyle): string[] {
  return excerptLines({ ...place, source: answer.split('\n')[place.line - 1] ?? '' }, style)
}

/** A row, after the number of its line in the answer. `mark` stands before its text. */
export function rowLines(row: Row, { colors, width }: TextStyle, mark: string): string[] {
  const { depth, kind, text, result, isWrong, place } = row
  const gutter = colors.dim(`${kind === 'detail' && place ? place.line : ''} │ `.padStart(6))
  const indent = '  '.repeat(Math.min(depth, MAX_INDENT))
  const whole = printableLine(`${kind === 'turn' ? '↳ ' : ''}${text}${result === undefined ? '' : ` → ${result}`}`)
  const paint = isWrong
    ? colors.red
    : { step: String, turn: String, detail: colors.dim, fold: colors.dim, note: colors.yellow }[kind]
  return wrap(whole, width - indent.length - 10).map((piece, at) =>
    at === 0 ? gutter + indent + mark + paint(piece) : `${colors.dim('    │ ')}${indent}    ${paint(piece)}`,
  )
}
