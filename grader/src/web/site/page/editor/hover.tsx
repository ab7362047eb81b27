import type { Extension } from '@codemirror/state'
import { activateHover, EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view'
import type { JSX } from 'preact'
import type { Hover } from '../../../../core/inspect/hover.ts'
import { Code } from '../views/code.tsx'
import { ask } from './ask.ts'
import { domOf } from './dom.ts'

let hovering: AbortController | undefined

export const hovers: Extension = [
  hoverTooltip(hover, { hideOnChange: true }),
  keymap.of([{ key: 'Mod-i', run: hoverAtCursor, preventDefault: true }]),
  // A hover over a runaway type must not hold up the check of its repair.
  EditorView.updateListener.of(({ docChanged }) => docChanged && hovering?.abort()),
]

async function hover(view: EditorView, at: number): Promise<Tooltip | null> {
  hovering?.abort()
  hovering = new AbortController()
  const found = await ask('hover', view.state, at, hovering.signal)
  if (!found) return null
  return { pos: found.start, end: found.end, above: true, create: () => ({ dom: domOf(<Card {...found} />) }) }
}

function hoverAtCursor(view: EditorView): boolean {
  activateHover(view, view.state.selection.main.head, 1, { until: (change) => change.docChanged || !!change.selection })
  return true
}

function Card({ code, documentation }: Hover): JSX.Element {
  return (
    <div class="hover" role="tooltip" aria-live="polite">
      {code.map((line) => (
        <pre>
          <Code text={line} />
        </pre>
      ))}
      {documentation && <p>{documentation}</p>}
    </div>
  )
}
