import type { Place, Trace } from '../../core/model/trace.ts'
import type { TextStyle } from '../../core/report/style.ts'
import { cut, keyLines, scrolled } from './fit.ts'
import { type Size, Terminal } from './terminal.ts'
import { sourcePane, TREE_KEYS, tracePage } from './trace-page.ts'
import { TraceTree } from './trace-tree.ts'

/** The lines that the rules, the source pane and the keys take. */
const MARGIN = 6
const QUIT = ['q', 'escape', 'ctrl-c', 'ctrl-d']

/** Shows a trace by itself, as watch's tree, until the user quits. */
export function showTrace(trace: Trace, textAt: (place: Place) => string, style: TextStyle): Promise<void> {
  return new Promise((resolve) => {
    const tree = new TraceTree(trace, textAt)
    const draw = (): void => terminal.draw(traceFrame(tree, terminal.size, style))
    const quit = (): void => {
      terminal.close()
      resolve()
    }
    const onKey = (key: string): void => {
      if (QUIT.includes(key.toLowerCase())) quit()
      else if (tree.press(key.toLowerCase(), terminal.size.rows - MARGIN)) draw()
    }
    const terminal = new Terminal({ onKey, onRedraw: draw, onEnd: quit })
    draw()
  })
}

/** The whole screen: exactly `rows` lines, none wider than `columns`. */
export function traceFrame(tree: TraceTree, { columns, rows }: Size, base: TextStyle): string[] {
  const style = { ...base, width: columns }
  const foot = [...sourcePane(tree, style), ...keyLines(Object.entries({ ...TREE_KEYS, q: 'quit' }), style)]
  const room = Math.max(1, rows - foot.length - 2)
  const { lines, at } = tracePage(tree, style)
  // The notes and the costs come after the last row, so that one goes to the top if they need the room.
  const above = tree.selected?.id === tree.rows.at(-1)?.id ? 0 : Math.floor(room / 2)
  const { shown } = scrolled(lines, at - above, room, style)
  return [...shown, ...foot].slice(0, rows).map((line) => cut(line, columns))
}
