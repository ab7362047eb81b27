import {
  defaultKeymap,
  deleteCharBackwardStrict,
  history,
  historyKeymap,
  insertNewline,
  insertNewlineKeepIndent,
  isolateHistory,
} from '@codemirror/commands'
import { typescriptLanguage } from '@codemirror/lang-javascript'
import { bracketMatching, syntaxHighlighting } from '@codemirror/language'
import { linter, nextDiagnostic } from '@codemirror/lint'
import { highlightSelectionMatches, selectNextOccurrence } from '@codemirror/search'
import { Annotation, type ChangeSpec, EditorState, type Extension, type StateEffect } from '@codemirror/state'
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view'
import { effect, untracked } from '@preact/signals'
import type { Place } from '../../../../core/model/trace.ts'
import { check, isCurrent } from '../state/checking.ts'
import { edit, opened, text } from '../state/place.ts'
import { shared } from '../state/shared.ts'
import { lit } from '../state/tracing.ts'
import { completions } from './completion.ts'
import { highlighter } from './highlight.ts'
import { hovers } from './hover.tsx'
import { branchMark, dispatchEffects, marks, rangeOf, resultMarks } from './marks.tsx'

/** Marks a change that is already in the answer. */
const followed = Annotation.define<true>()

/** On a phone, the verdict lies over the foot of the screen. */
const VERDICT_HEIGHT = 64

// Nothing here adds text of its own, such as closing brackets or indentation: what is typed is what is stored.
const extensions: Extension = [
  typescriptLanguage,
  syntaxHighlighting(highlighter),
  [lineNumbers(), highlightActiveLineGutter(), highlightSpecialChars(), highlightSelectionMatches()],
  [history(), drawSelection(), bracketMatching()],
  [hovers, completions, marks, linter(null)],
  EditorView.lineWrapping,
  EditorView.scrollMargins.of(() => ({ bottom: VERDICT_HEIGHT })),
  EditorState.allowMultipleSelections.of(true),
  EditorView.contentAttributes.of({ 'aria-label': 'Your answer', tabindex: '0' }),
  // Tab is left alone, so that the keyboard can always leave the editor.
  keymap.of([
    { key: 'Mod-d', run: selectNextOccurrence, preventDefault: true },
    { key: 'F8', run: nextDiagnostic },
    { key: 'Enter', run: insertNewline, shift: insertNewlineKeepIndent },
    { key: 'Backspace', run: deleteCharBackwardStrict },
    // The page has its own use for this one.
    ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
    ...historyKeymap,
  ]),
  EditorView.updateListener.of(({ docChanged, state, transactions }) => {
    if (docChanged && !transactions.some((one) => one.annotation(followed))) edit(state.doc.toString())
  }),
]

/** There is one editor for the life of the page. */
export const editor = new EditorView()

/** Keeps the editor in step with the answer and its result. Gives the way to stop. */
export function connectEditor(): () => void {
  // Each answer has its own history, so that undo can never carry one into another.
  const states = new Map<string, EditorState>()
  let shownKey = ''
  const stops = [
    effect(() => {
      const key = JSON.stringify([opened.value?.challenge.id, shared.value === undefined])
      const doc = text.value
      untracked(() => {
        if (key !== shownKey) {
          states.set(shownKey, editor.state)
          editor.setState(states.get(key) ?? EditorState.create({ doc, extensions }))
          shownKey = key
        }
        follow(doc)
      })
    }),
    effect(() => {
      const last = check.value
      if (last && !isCurrent.value) return
      draw((state) => resultMarks(state, last && 'result' in last ? last.result : undefined))
    }),
    effect(() => {
      const place = lit.value
      draw((state) => [branchMark(state, place)])
    }),
  ]
  return () => {
    for (const stop of stops) stop()
  }
}

/**
 * Shows a text that was not typed here, such as another tab's. Undo must not take that away, so the history starts
 * again. Only a reset, which brings nothing that could be lost, can be undone.
 */
function follow(doc: string): void {
  const now = editor.state.doc.toString()
  if (now === doc) return
  const annotations = [followed.of(true), isolateHistory.of('full')]
  const change = editor.state.update({ changes: changeFrom(now, doc), annotations })
  if (doc === opened.value?.challenge.starter) editor.dispatch(change)
  else editor.setState(EditorState.create({ doc, selection: change.newSelection, extensions }))
}

function draw(effectsFor: (state: EditorState) => StateEffect<unknown>[]): void {
  // Not at once: this may be running inside the editor's own update.
  queueMicrotask(() => dispatchEffects(editor, effectsFor(editor.state)))
}

export function selectPlace(place: Partial<Place> & Omit<Place, 'length'>): void {
  const { from, to } = rangeOf(editor.state, place)
  editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true })
  editor.focus()
}

/** Scrolls the editor alone. The page stays, since on a phone it would leave what the learner is reading. */
export function revealPlace(place: Place): void {
  const { scrollDOM } = editor
  const [{ from }, frame] = [rangeOf(editor.state, place), scrollDOM.getBoundingClientRect()]
  const top = editor.coordsAtPos(from)?.top ?? editor.documentTop + editor.lineBlockAt(from).top
  if (top < frame.top || top + editor.defaultLineHeight > frame.bottom) {
    scrollDOM.scrollTop += top - frame.top - frame.height / 3
  }
}

/** The smallest single change, so that the cursor stays where it was. */
function changeFrom(before: string, after: string): ChangeSpec {
  const most = Math.min(before.length, after.length)
  let [start, end] = [0, 0]
  while (start < most && before[start] === after[start]) start++
  while (end < most - start && before.at(-1 - end) === after.at(-1 - end)) end++
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) }
}
