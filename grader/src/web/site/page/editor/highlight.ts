import { typescriptLanguage } from '@codemirror/lang-javascript'
import { highlightCode, tagHighlighter, tags } from '@lezer/highlight'
import { escapeControls } from '../../../../core/base/words.ts'

/** Longer code is left plain. */
const LONGEST = 20_000

/** One set of classes for the editor and for code in prose. */
export const highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.modifier, tags.operatorKeyword], class: 'tok-keyword' },
  { tag: [tags.string, tags.special(tags.string)], class: 'tok-string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'tok-number' },
  { tag: [tags.typeName, tags.className, tags.definition(tags.typeName)], class: 'tok-type' },
  { tag: tags.comment, class: 'tok-comment' },
])

export interface Piece {
  text: string
  classes: string
}

/** A type on its own is not a program, so it is read as the right side of an alias. */
export function piecesOf(code: string, isType = false): Piece[] {
  const shown = escapeControls(code)
  if (shown.length > LONGEST) return [{ text: shown, classes: '' }]
  const lead = isType ? 'type _ =\n' : ''
  const pieces: Piece[] = []
  const put = (text: string, classes = ''): void => void pieces.push({ text, classes })
  const tree = typescriptLanguage.parser.parse(lead + shown)
  highlightCode(lead + shown, tree, highlighter, put, () => put('\n'), lead.length)
  return pieces
}

/** One of the grader's messages, in which backticks mark code. Each part at an odd place is code. */
export function messageParts(message: string): string[] {
  return escapeControls(message).split(/(?<!`)`([^`\n]+)`(?!`)/)
}
