// What the answer's editor and a drill's have in common.
import {
  defaultKeymap,
  deleteCharBackwardStrict,
  history,
  historyKeymap,
  insertNewline,
  insertNewlineKeepIndent,
} from '@codemirror/commands'
import { typescriptLanguage } from '@codemirror/lang-javascript'
import { bracketMatching, syntaxHighlighting } from '@codemirror/language'
import { linter, nextDiagnostic } from '@codemirror/lint'
import { highlightSelectionMatches, selectNextOccurrence } from '@codemirror/search'
import { EditorState, type Extension } from '@codemirror/state'
import {
  drawSelection,
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view'
import type { Place } from '../../../../core/model/trace.ts'
import type { SiteChallenge } from '../../content.ts'
import { answered } from './ask.ts'
import { completions } from './completion.ts'
import { highlighter } from './highlight.ts'
import { hovers } from './hover.tsx'
import { marks, rangeOf } from './marks.tsx'

/** On a phone, the verdict lies over the foot of the screen. */
const VERDICT_HEIGHT = 64

// Nothing here adds text of its own, such as closing brackets or indentation: what is typed is what is stored.
const editing: Extension = [
  typescriptLanguage,
  syntaxHighlighting(highlighter),
  [lineNumbers(), highlightActiveLineGutter(), highlightSpecialChars(), highlightSelectionMatches()],
  [history(), drawSelection(), bracketMatching()],
  [hovers, completions, marks, linter(null)],
  EditorView.lineWrapping,
  EditorView.scrollMargins.of(() => ({ bottom: VERDICT_HEIGHT })),
  EditorState.allowMultipleSelections.of(true),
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
]

/** `label` names the editor to a screen reader. */
export function editingOf(challenge: SiteChallenge | undefined, label: string): Extension {
  return [editing, answered.of(challenge), EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' })]
}

export function selectPlace(editor: EditorView, place: Partial<Place> & Omit<Place, 'length'>): void {
  const { from, to } = rangeOf(editor.state, place)
  editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true })
  editor.focus()
}

/** Scrolls the editor alone. The page stays, since on a phone it would leave what the learner is reading. */
export function revealPlace(editor: EditorView, place: Place): void {
  const { scrollDOM } = editor
  const [{ from }, frame] = [rangeOf(editor.state, place), scrollDOM.getBoundingClientRect()]
  const top = editor.coordsAtPos(from)?.top ?? editor.documentTop + editor.lineBlockAt(from).top
  if (top < frame.top || top + editor.defaultLineHeight > frame.bottom) {
    scrollDOM.scrollTop += top - frame.top - frame.height / 3
  }
}
