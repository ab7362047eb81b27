// What a result and a trace draw in the editor.
import { syntaxTree } from '@codemirror/language'
import { type Diagnostic, setDiagnosticsEffect } from '@codemirror/lint'
import { type EditorState, type Extension, type Range, StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view'
import { escapeControls } from '../../../../core/base/words.ts'
import type { ChallengeResult, TypeQuery } from '../../../../core/model/result.ts'
import type { Place } from '../../../../core/model/trace.ts'
import { problemLabel } from '../../../../core/report/phrases.ts'
import { Message } from '../views/code.tsx'
import { domOf } from './dom.ts'

/** Decorations that stay with their code as it is edited, until they are set again. */
function layer(): { extension: Extension; set(ranges: Range<Decoration>[]): StateEffect<DecorationSet> } {
  const replace = StateEffect.define<DecorationSet>()
  const extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (now, { effects, changes }) => effects.findLast((one) => one.is(replace))?.value ?? now.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  })
  return { extension, set: (ranges) => replace.of(Decoration.set(ranges, true)) }
}

const queries = layer()
const branch = layer()

export const marks: Extension = [
  queries.extension,
  branch.extension,
  EditorView.domEventObservers({ beforeinput: hideRepliesBeforeJoin }),
]

/**
 * A browser that joins two lines turns the reply on the second into plain text, which would be read as typed. So the
 * replies go before any edit but a plain insertion. The next result brings them back.
 */
function hideRepliesBeforeJoin({ inputType }: InputEvent, view: EditorView): void {
  if (getSelection()?.isCollapsed && inputType.startsWith('insert')) return
  if (view.contentDOM.querySelector('.query')) dispatchEffects(view, [queries.set([])])
}

export function dispatchEffects(view: EditorView, effects: StateEffect<unknown>[]): void {
  // The browser reports a new selection late, and an update before that would put the old one back.
  document.dispatchEvent(new Event('selectionchange'))
  view.dispatch({ effects })
}

/** Without a length, a place is the token that starts there. */
export function rangeOf(
  state: EditorState,
  place: Partial<Place> & Omit<Place, 'length'>,
): { from: number; to: number } {
  const line = state.doc.line(Math.min(place.line, state.doc.lines))
  const from = Math.min(line.from + place.column - 1, line.to)
  if (place.length !== undefined) return { from, to: Math.min(from + place.length, state.doc.length) }
  const token = syntaxTree(state).resolveInner(from, 1)
  return { from, to: Math.min(token.from === from && !token.firstChild ? token.to : from + 1, line.to) }
}

export function resultMarks(state: EditorState, result: ChallengeResult | undefined): StateEffect<unknown>[] {
  const { problems = [], causes = [], queries: asked = [] } = result ?? {}
  const diagnostics: Diagnostic[] = [
    ...problems
      .filter(({ source }) => source !== undefined)
      .map((one) => ({
        ...rangeOf(state, one),
        severity: 'error' as const,
        ...worded(one),
        source: problemLabel(one),
      })),
    ...causes.map((one) => ({ ...rangeOf(state, one), severity: 'warning' as const, ...worded(one) })),
  ]
  return [setDiagnosticsEffect.of(diagnostics), queries.set(replies(state, asked))]
}

function worded({ message }: { message: string }): Pick<Diagnostic, 'message' | 'renderMessage'> {
  return { message, renderMessage: () => domOf(<Message text={message} />) }
}

export function branchMark(state: EditorState, place: Place | undefined): StateEffect<unknown> {
  const { from = 0, to = 0 } = place ? rangeOf(state, place) : {}
  return branch.set(from < to ? [Decoration.mark({ class: 'branch' }).range(from, to)] : [])
}

/** Each goes at the end of the comment that asked. */
function replies({ doc }: EditorState, asked: readonly TypeQuery[]): Range<Decoration>[] {
  let number = 0
  return asked.map(({ line, type }) => {
    number = Math.min(Math.max(line, number + 1), doc.lines)
    while (number < doc.lines && !/\/\/\s*\^\?/.test(doc.line(number).text)) number++
    return Decoration.widget({ widget: new TypeWidget(type), side: 1 }).range(doc.line(number).to)
  })
}

class TypeWidget extends WidgetType {
  readonly #type: string

  constructor(type: string) {
    super()
    this.#type = type
  }

  override eq(other: TypeWidget): boolean {
    return other.#type === this.#type
  }

  toDOM(): HTMLElement {
    return domOf(<span class="query">{escapeControls(this.#type)}</span>)
  }
}
