// Hover and completions, from the compiler.
import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete'
import { syntaxTree } from '@codemirror/language'
import type { EditorState, Extension } from '@codemirror/state'
import { activateHover, type EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view'
import type { Hover } from '../../grader/assist.ts'
import type { Reply } from '../../grader/protocol.ts'
import { grader, loading } from '../state/checking.ts'
import { opened } from '../state/place.ts'
import { element } from './element.ts'
import { piecesOf } from './highlight.ts'

const WORD = /[\p{ID_Continue}$]*/u

export const assistance: Extension = [
  hoverTooltip(hover, { hideOnChange: true }),
  autocompletion({ override: [complete], icons: false }),
  keymap.of([
    { key: 'Tab', run: acceptCompletion },
    { key: 'Mod-i', run: hoverAtCursor, preventDefault: true },
  ]),
]

async function ask<Name extends 'hover' | 'complete'>(
  topic: Name,
  state: EditorState,
  at: number,
  signal?: AbortSignal,
): Promise<Reply<Name> | undefined> {
  const challenge = opened.value?.challenge
  if (!challenge || loading.value.stage !== 'ready') return undefined
  // The verdict says what is wrong when the compiler cannot cope, so there is nothing to add here.
  return grader.value?.ask(topic, { challenge, text: state.doc.toString(), at }, { signal }).catch(() => undefined)
}

let hovering: AbortController | undefined

/** A hover over a runaway type must not hold up the check of its repair. */
export function forgetHover(): void {
  hovering?.abort()
}

async function hover(view: EditorView, at: number): Promise<Tooltip | null> {
  forgetHover()
  hovering = new AbortController()
  const found = await ask('hover', view.state, at, hovering.signal)
  return found ? { pos: found.start, end: found.end, above: true, create: () => ({ dom: cardOf(found) }) } : null
}

function hoverAtCursor(view: EditorView): boolean {
  activateHover(view, view.state.selection.main.head, 1, { until: (change) => change.docChanged || !!change.selection })
  return true
}

function cardOf({ code, documentation }: Hover): HTMLElement {
  const lines = code.map((line) =>
    element('pre', '', ...piecesOf(line).map(({ text, classes }) => element('span', classes, text))),
  )
  const card = element('div', 'hover', ...lines, ...(documentation ? [element('p', '', documentation)] : []))
  card.role = 'tooltip'
  card.ariaLive = 'polite'
  return card
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context
  const from = context.matchBefore(WORD)?.from ?? pos
  const isAfterDot = /[^.]\.$/.test(state.sliceDoc(Math.max(0, from - 2), from))
  // Most names of one letter are whole type parameters.
  if (!explicit && pos - from < 2 && !isAfterDot) return null
  if (/Comment/.test(syntaxTree(state).resolveInner(pos, -1).name)) return null
  const controller = new AbortController()
  context.addEventListener('abort', () => controller.abort())
  const entries = await ask('complete', state, pos, controller.signal)
  if (!entries) return null
  const options = entries.map(({ name, kind, isLocal }) => ({ label: name, type: kind, boost: isLocal ? 1 : 0 }))
  return { from, options, validFor: /^[\p{ID_Continue}$]*$/u }
}
