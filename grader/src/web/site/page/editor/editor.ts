import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands'
import { typescriptLanguage } from '@codemirror/lang-javascript'
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language'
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
import { edit, opened, shared, text } from '../state/place.ts'
import { lit } from '../state/tracing.ts'
import { assistance, forgetHover } from './assist.ts'
import { highlighter } from './highlight.ts'
import { branchMark, marks, rangeOf, resultMarks } from './marks.ts'

/** Marks a change that is already in the answer: from a reset, or from another tab. */
const followed = Annotation.define<true>()

const extensions: Extension = [
  typescriptLanguage,
  syntaxHighlighting(highlighter),
  [lineNumbers(), highlightActiveLineGutter(), highlightSpecialChars(), highlightSelectionMatches()],
  [history(), drawSelection(), indentOnInput(), bracketMatching(), closeBrackets()],
  [assistance, marks, linter(null)],
  EditorView.lineWrapping,
  EditorState.allowMultipleSelections.of(true),
  EditorView.contentAttributes.of({ 'aria-label': 'Your answer', tabindex: '0' }),
  // Tab is left alone, so that the keyboard can always leave the editor.
  keymap.of([
    { key: 'Mod-d', run: selectNextOccurrence, preventDefault: true },
    { key: 'F8', run: nextDiagnostic },
    ...closeBracketsKeymap,
    // The page has its own use for this one.
    ...defaultKeymap.filter(({ key }) => key !== 'Mod-Enter'),
    ...historyKeymap,
  ]),
  EditorView.updateListener.of(({ docChanged, state, transactions }) => {
    if (docChanged) forgetHover()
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
        const now = editor.state.doc.toString()
        if (now === doc) return
        editor.dispatch({ changes: changeFrom(now, doc), annotations: [followed.of(true), isolateHistory.of('full')] })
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

function draw(effectsFor: (state: EditorState) => StateEffect<unknown>[]): void {
  // Not at once: this may be running inside the editor's own update.
  queueMicrotask(() => {
    // The browser reports a new selection late, and an update before that would put the old one back.
    document.dispatchEvent(new Event('selectionchange'))
    editor.dispatch({ effects: effectsFor(editor.state) })
  })
}

export function selectPlace(place: Partial<Place> & Omit<Place, 'length'>): void {
  const { from, to } = rangeOf(editor.state, place)
  editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true })
  editor.focus()
}

/** The smallest single change, so that the cursor stays where it was. */
function changeFrom(before: string, after: string): ChangeSpec {
  const most = Math.min(before.length, after.length)
  let [start, end] = [0, 0]
  while (start < most && before[start] === after[start]) start++
  while (end < most - start && before.at(-1 - end) === after.at(-1 - end)) end++
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) }
}
