import { isolateHistory } from '@codemirror/commands'
import { Annotation, type ChangeSpec, EditorState, type Extension, type StateEffect } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { effect, untracked } from '@preact/signals'
import { check, isCurrent } from '../state/checking.ts'
import { edit, opened, text } from '../state/place.ts'
import { shared } from '../state/shared.ts'
import { lit } from '../state/tracing.ts'
import { editingOf } from './editing.ts'
import { branchMark, dispatchEffects, resultMarks } from './marks.tsx'

/** Marks a change that is already in the answer. */
const followed = Annotation.define<true>()

const storing = EditorView.updateListener.of(({ docChanged, state, transactions }) => {
  if (docChanged && !transactions.some((one) => one.annotation(followed))) edit(state.doc.toString())
})
const extensions = (): Extension => [editingOf(opened.peek()?.challenge, 'Your answer'), storing]

/** The answer's editor, which is the same for the life of the page. */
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
          editor.setState(states.get(key) ?? EditorState.create({ doc, extensions: extensions() }))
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
  else editor.setState(EditorState.create({ doc, selection: change.newSelection, extensions: extensions() }))
}

function draw(effectsFor: (state: EditorState) => StateEffect<unknown>[]): void {
  // Not at once: this may be running inside the editor's own update.
  queueMicrotask(() => dispatchEffects(editor, effectsFor(editor.state)))
}

/** The smallest single change, so that the cursor stays where it was. */
function changeFrom(before: string, after: string): ChangeSpec {
  const most = Math.min(before.length, after.length)
  let [start, end] = [0, 0]
  while (start < most && before[start] === after[start]) start++
  while (end < most - start && before.at(-1 - end) === after.at(-1 - end)) end++
  return { from: start, to: before.length - end, insert: after.slice(start, after.length - end) }
}
