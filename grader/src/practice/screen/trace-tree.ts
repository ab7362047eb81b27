import type { Place, Trace } from '../../core/model/trace.ts'
import { openAtFirst, type Row, rowsOf } from '../../core/trace/rows.ts'
import { scrollDistance } from './keys.ts'

/** A trace on the screen: which steps are open, and which row is chosen. */
export class TraceTree {
  readonly trace: Trace
  /** The text of the file that a place is in. */
  readonly textAt: (place: Place) => string
  readonly #open: Set<string>
  #chosen: string | undefined

  constructor(trace: Trace, textAt: (place: Place) => string) {
    this.trace = trace
    this.textAt = textAt
    this.#open = openAtFirst(trace)
  }

  get rows(): Row[] {
    return rowsOf(this.trace, (id) => this.#open.has(id))
  }

  get selected(): Row | undefined {
    const { rows } = this
    return rows.find(({ id }) => id === this.#chosen) ?? rows.find(({ isWrong }) => isWrong) ?? rows[0]
  }

  /** Gives whether the key is one of the tree's. */
  press(key: string, pageRows: number): boolean {
    const distance = scrollDistance(key, pageRows)
    const isEnter = key === 'return' || key === 'enter'
    if (distance) this.#move(distance)
    else if (key === 'left' || (isEnter && this.selected?.isOpen)) this.#collapse()
    else if (key === 'right' || isEnter) this.#expand()
    else return false
    return true
  }

  #move(distance: number): void {
    const { rows, selected } = this
    const at = rows.findIndex(({ id }) => id === selected?.id)
    this.#chosen = rows[Math.max(0, Math.min(rows.length - 1, at + distance))]?.id
  }

  /** Opens the row, or goes into it if it is open. */
  #expand(): void {
    const { rows, selected } = this
    if (selected?.isOpen) this.#move(1)
    if (selected?.isOpen !== false) return
    const at = rows.findIndex(({ id }) => id === selected.id)
    this.#open.add(selected.id)
    // The row of a fold gives way to the first of those that it stood for.
    this.#chosen = this.rows[at]?.id
  }

  /** Closes the row, or goes out to the one that holds it. */
  #collapse(): void {
    const { selected } = this
    if (selected?.isOpen) this.#open.delete(selected.id)
    this.#chosen = selected?.isOpen ? selected.id : (selected?.parent ?? selected?.id)
  }
}
