import { clip, count, printable, printableLine } from '../base/words.ts'
import type { Place, Trace } from '../model/trace.ts'
import { detailsOf, isDropped, labelOf, openAtFirst, type Row, rowsOf, short } from '../trace/rows.ts'
import { stepAt } from '../trace/wrong-step.ts'
import { typeLines } from './challenge-text.ts'
import { excerptLines } from './excerpt.ts'
import { type TextStyle, wrap } from './style.ts'

/** Deeper rows are not indented further, so that they keep room for their text. */
const MAX_INDENT = 16
const MAX_ROWS = 80
const MAX_COSTS = 5

/** A trace for a person to read: what came out, the step where it goes wrong, and then every step. */
export function formatTrace(
  trace: Trace,
  text: string,
  style: TextStyle,
  textOf: (file: string) => string = () => '',
): string {
  return `${[traceHeading(trace, style), ...traceParagraphs(trace, text, style, textOf)].map((lines) => lines.join('\n')).join('\n\n')}\n`
}

/** All but the heading, for where the case has just been shown. */
export function traceParagraphs(
  trace: Trace,
  text: string,
  style: TextStyle,
  textOf: (file: string) => string = () => '',
): string[][] {
  const { rows, isWhole } = rowsToPrint(trace)
  const closed = isWhole
    ? []
    : [`Steps marked ▸ are left closed. Trace one with --type, or see them all with --format json.`]
  return [
    wrongStepLines(trace, ({ file }) => (file === undefined ? text : textOf(file)), style),
    rows.flatMap((row) => rowLines(row, style, row.isOpen === false && row.kind !== 'fold' ? '▸ ' : '')),
    noteLines({ ...trace, notes: [...trace.notes, ...closed] }, style),
    costLines(trace, style),
  ].filter((lines) => lines.length > 0)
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
    ...typeLines({ ...expected, actual: shown(trace.result) }, style, trace.holds !== false && !trace.errors),
    ...(trace.errors ?? []).flatMap((error) => wrap(printable(error), width - 2)).map((line) => `  ${line}`),
  ]
}

/** Without the errors, which the heading has. */
export function noteLines({ notes, errors }: Trace, { colors, width }: TextStyle): string[] {
  return notes
    .filter((note) => !errors?.includes(note))
    .flatMap((note) => wrap(printable(note), width))
    .map(colors.dim)
}

function wrongStepLines({ wrong, steps }: Trace, textAt: (place: Place) => string, style: TextStyle): string[] {
  const step = wrong && stepAt(steps, wrong.path)
  if (!wrong || !step) return []
  const { colors, width } = style
  const place = step.branch ?? step.place
  const indented = (text: string): string[] => wrap(printable(text), width - 2)
  return [
    colors.yellow(`${wrong.reason}:`),
    ...[
      ...indented(isDropped(step) ? labelOf(step) : `${labelOf(step)} → ${short(step.result)}`).map(colors.bold),
      ...(isDropped(step) ? step.steps : [step]).flatMap(detailsOf).flatMap(({ text }) => indented(text)),
      ...(place?.file === undefined ? [] : [colors.dim(placeText(place))]),
      ...(place ? placeLines(place, textAt(place), { ...style, width: width - 2 }) : []),
    ].map((line) => `  ${line}`),
  ]
}

/** The aliases that take most work. */
export function costLines({ costs = [], instantiations = 0 }: Trace, { colors }: TextStyle): string[] {
  const shown = costs.filter((one) => one.instantiations > 0).slice(0, MAX_COSTS)
  if (shown.length === 0) return []
  return [
    `Costliest aliases, in instantiations (untraced, the type takes ${instantiations}):`,
    ...shown.map(({ alias, calls, instantiations, place }) => {
      const more = [count(calls, 'call'), ...(place ? [placeText(place)] : [])].join(', ')
      return `${String(instantiations).padStart(8)}  ${printableLine(alias)}  ${colors.dim(more)}`
    }),
  ]
}

/** A file in a package is named from there. */
export function placeText({ file, line }: Place): string {
  if (file === undefined) return `line ${line}`
  return `${printableLine(file.replace(/^.*node_modules\/(@typescript\/[^/]+\/lib\/)?/, ''))}:${line}`
}

/** The line at a place in a file's text, with a mark under it. */
export function placeLines(place: Place, text: string, style: TextStyle): string[] {
  return excerptLines({ ...place, source: text.split(/\r?\n/)[place.line - 1] ?? '' }, style)
}

/** A row, after the number of its line. `mark` stands before its text, and a step in another file names that after it. */
export function rowLines(row: Row, { colors, width }: TextStyle, mark: string): string[] {
  const { depth, kind, text, result, isWrong, place } = row
  const gutter = colors.dim(`${kind === 'detail' && place ? place.line : ''} │ `.padStart(6))
  const indent = '  '.repeat(Math.min(depth, MAX_INDENT))
  const whole = printableLine(`${kind === 'turn' ? '↳ ' : ''}${text}${result === undefined ? '' : ` → ${result}`}`)
  const paint = isWrong
    ? colors.red
    : { step: String, turn: String, detail: colors.dim, fold: colors.dim, note: colors.yellow }[kind]
  const room = width - indent.length - 10
  const pieces = wrap(whole, room)
  const painted = pieces.map((piece) => paint(piece))
  if (result !== undefined && place?.file !== undefined) {
    const where = placeText(place)
    const fits = `${pieces.at(-1)}  ${where}`.length <= room
    painted.push(`${fits ? `${painted.pop()}  ` : ''}${colors.dim(where)}`)
  }
  return painted.map((piece, at) =>
    at === 0 ? gutter + indent + mark + piece : `${colors.dim('    │ ')}${indent}    ${piece}`,
  )
}
