import { spaced, type TextStyle } from '../../core/report/style.ts'
import { costLines, noteLines, placeLines, placeText, rowLines, traceHeading } from '../../core/report/trace-text.ts'
import type { TraceTree } from './trace-tree.ts'

export const TREE_KEYS = { '↑↓': 'choose', '→': 'open', '←': 'close' }

/** The tree, and which of its lines is chosen. */
export function tracePage({ trace, rows, selected }: TraceTree, style: TextStyle): { lines: string[]; at: number } {
  const { colors, width } = style
  const heading = traceHeading(trace, style)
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
    lines: spaced([heading, blocks.flat(), noteLines(trace, style), costLines(trace, style)]),
    at: heading.length + 1 + before.length,
  }
}

/** The chosen row's line of code. It is always three lines, so that the tree does not jump. */
export function sourcePane(tree: TraceTree | undefined, style: TextStyle): string[] {
  const { place, isWrong } = tree?.selected ?? {}
  const file = place?.file === undefined ? '' : style.colors.dim(`${placeText(place)}  `)
  const reason = isWrong ? style.colors.yellow(`${tree?.trace.wrong?.reason}.`) : ''
  const [code = '', mark = ''] = tree && place ? placeLines(place, tree.textAt(place), style) : []
  return [code, mark, file + reason]
}
