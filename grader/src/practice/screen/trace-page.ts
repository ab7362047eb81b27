import { printable } from '../../core/base/words.ts'
import { spaced, type TextStyle } from '../../core/report/style.ts'
import { noteLines, placeLines, rowLines, traceHeading } from '../../core/report/trace-text.ts'
import { proseLines } from '../markdown.ts'
import type { Tracer } from './tracer.ts'

/** The tree, and which of its lines is chosen. */
export function tracePage(tracer: Tracer, style: TextStyle): { lines: string[]; at: number } {
  const { shown, problem, rows, selected } = tracer
  const { colors, width } = style
  if (!shown) return { lines: problem ? proseLines(printable(problem), width) : [colors.dim('Tracing…')], at: 0 }
  const heading = traceHeading(shown.trace, style)
  const blocks = rows.map((row) => {
    const mark = row.isOpen === undefined ? '  ' : row.isOpen ? '▾ ' : '▸ '
    const lines = rowLines(row, { ...style, width: width - 3 }, mark)
    return lines.map((line) => (row.id === selected?.id ? colors.bold(`›${line}`) : ` ${line}`))
  })
  const before = blocks
    .slice(
      0,
      Math.max(
        0,
        rows.findIndex(({ id }) => id === selected?.id),
      ),
    )
    .flat()
  return {
    lines: spaced([heading, blocks.flat(), noteLines(shown.trace, style)]),
    at: heading.length + 1 + before.length,
  }
}

/** The chosen row's line of the answer. It is always three lines, so that the tree does not jump. */
export function sourcePane({ shown, selected }: Tracer, style: TextStyle): string[] {
  const reason = selected?.isWrong ? style.colors.yellow(`${shown?.trace.wrong?.reason}.`) : ''
  const [code = '', mark = ''] = shown && selected?.place ? placeLines(selected.place, shown.text, style) : []
  return [code, mark, reason]
}
