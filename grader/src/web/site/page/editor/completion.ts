// Completions from the compiler. A list that opens by itself changes nothing until the learner chooses from it.
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete'
import { syntaxTree } from '@codemirror/language'
import { type Extension, Prec } from '@codemirror/state'
import { type EditorView, keymap } from '@codemirror/view'
import { ask } from './ask.ts'
import { type NameBeingTyped, nameBeingTyped, replacementFor } from './completion-text.ts'

/** Whether the latest list was opened with Ctrl+Space. */
let wasAskedFor = false

export const completions: Extension = [
  // With nothing selected, Enter goes on making a new line. An arrow key selects.
  autocompletion({ override: [complete], icons: false, selectOnOpen: false, interactionDelay: 0 }),
  Prec.high(
    keymap.of([
      { key: 'Tab', run: acceptChosenOrFirst },
      { key: 'Enter', run: (view) => wasAskedFor && acceptChosenOrFirst(view) },
    ]),
  ),
]

function acceptChosenOrFirst(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view)
  return acceptCompletion(view)
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context
  wasAskedFor = explicit
  if (/Comment/.test(syntaxTree(state).resolveInner(pos, -1).name)) return null
  const typed = nameBeingTyped(state.sliceDoc(0, pos))
  // Most names of one letter are whole type parameters.
  if (!typed || (!explicit && pos - typed.start < 2 && typed.accessor === '')) return null
  const controller = new AbortController()
  context.addEventListener('abort', () => controller.abort())
  const entries = await ask('complete', state, pos, controller.signal)
  if (!entries) return null
  const options = entries.map(
    (entry): Completion => ({
      label: entry.name,
      type: entry.kind,
      boost: entry.isLocal ? 1 : 0,
      apply: inserter(entry.text, typed),
    }),
  )
  const isName = typed.quote ? /^[^'"`\n]*$/ : /^[\p{ID_Continue}$]*$/u
  // A name that is typed in full needs no list. One more letter brings it back.
  const listFor = (from: number, name: string, isWanted = false): CompletionResult => ({
    from,
    options: !isWanted && options.some(({ label }) => label === name) ? [] : options,
    update: (_list, start, end, { state: now }) =>
      isName.test(now.sliceDoc(start, end)) ? listFor(start, now.sliceDoc(start, end)) : null,
  })
  return listFor(typed.start, state.sliceDoc(typed.start, pos), explicit)
}

function inserter(text: string, typed: NameBeingTyped): NonNullable<Completion['apply']> {
  return (view, _completion, from, to) => {
    const { state } = view
    const { insert, before, after } = replacementFor(text, typed, state.sliceDoc(to, state.doc.lineAt(to).to))
    view.dispatch(insertCompletionText(state, insert, from - before, to + after))
  }
}
