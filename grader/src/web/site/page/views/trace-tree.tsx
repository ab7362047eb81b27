import type { JSX } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { escapeControls } from '../../../../core/base/words.ts'
import type { Place, Trace } from '../../../../core/model/trace.ts'
import { openAtFirst, type Row, rowsOf } from '../../../../core/trace/rows.ts'
import { Code, Message } from './code.tsx'
import { Icon } from './icon.tsx'

/** Deeper rows are not indented further, so that they keep room for their text. */
const MAX_INDENT = 10

/** The code that a trace is of, while it is on the page as it was traced. */
export interface TracedCode {
  light(place: Place | undefined): void
  reveal?(place: Place): void
}

/** The row in hand, by the pointer or else by the keyboard, lights up its code. */
export function TraceTree({ trace, code }: { trace: Trace; code: TracedCode | undefined }): JSX.Element {
  const [open, setOpen] = useState(() => openAtFirst(trace))
  const [chosenId, choose] = useState<string>()
  const [pointed, point] = useState<Row>()
  const tree = useRef<HTMLDivElement>(null)
  const rows = rowsOf(trace, (id) => open.has(id))
  const chosen = rows.find(({ id }) => id === chosenId) ?? rows.find(({ isWrong }) => isWrong) ?? rows[0]
  const place = code && (pointed ?? chosen)?.place
  useEffect(() => {
    code?.light(place)
    return () => code?.light(undefined)
  }, [place])

  const focus = (at: number): void => (tree.current?.children[at] as HTMLElement | undefined)?.focus()
  const select = ({ id, place: shown }: Row): void => {
    choose(id)
    if (shown) code?.reveal?.(shown)
  }
  const toggle = (row: Row, at: number): void => {
    if (row.isOpen === undefined) return
    setOpen(new Set(row.isOpen ? [...open].filter((id) => id !== row.id) : [...open, row.id]))
    // A fold gives way to the rows that it stood for.
    if (row.kind === 'fold') requestAnimationFrame(() => focus(at))
  }
  const onKeyDown = (event: KeyboardEvent, row: Row, at: number): void => {
    const action = {
      ArrowDown: () => focus(at + 1),
      ArrowUp: () => focus(at - 1),
      Home: () => focus(0),
      End: () => focus(rows.length - 1),
      ArrowRight: () => (row.isOpen === false ? toggle(row, at) : focus(at + 1)),
      ArrowLeft: () => (row.isOpen ? toggle(row, at) : focus(rows.findIndex(({ id }) => id === row.parent))),
      Enter: () => toggle(row, at),
      ' ': () => toggle(row, at),
    }[event.key]
    if (!action || event.altKey) return
    event.preventDefault()
    point(undefined)
    action()
  }
  return (
    <div class="tree" role="tree" aria-label="Steps" ref={tree} onMouseLeave={() => point(undefined)}>
      {rows.map((row, at) => (
        <div
          key={row.kind === 'fold' ? `${row.id} ${at}` : row.id}
          role="treeitem"
          class={`row ${row.kind} ${row.isWrong ? 'wrong' : ''}`}
          style={{ '--depth': Math.min(row.depth, MAX_INDENT) }}
          aria-level={row.depth + 1}
          aria-expanded={row.isOpen}
          aria-selected={row === chosen}
          tabIndex={row === chosen ? 0 : -1}
          onFocus={() => select(row)}
          onMouseMove={() => pointed?.id === row.id || point(row)}
          onClick={() => {
            select(row)
            toggle(row, at)
          }}
          onKeyDown={(event) => onKeyDown(event, row, at)}
        >
          <span class="twisty">{row.isOpen !== undefined && <Icon name="forward" />}</span>
          <RowText row={row} reason={row.isWrong ? trace.wrong?.reason : undefined} />
          {row.place && <span class="line-number">line {row.place.line}</span>}
        </div>
      ))}
    </div>
  )
}

function RowText({ row: { kind, text, result }, reason }: { row: Row; reason: string | undefined }): JSX.Element {
  return (
    <div class="text">
      {kind === 'turn' && '↳ '}
      {kind === 'step' || kind === 'turn' ? <Code text={text} isType /> : escapeControls(text)}
      {result !== undefined && (
        <span class="gives">
          {' → '}
          <Code text={result} isType />
        </span>
      )}
      {reason && <Message text={`${reason}.`} />}
    </div>
  )
}
