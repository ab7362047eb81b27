// The grader counts lines and columns from 1, and the protocol from 0. Both count UTF-16 units.
import type { Position, Range } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import type { Span } from '../../core/model/program.ts'

/** Turns the offsets of a text into the protocol's places, and back. */
export class Lines {
  readonly text: string
  readonly #document: TextDocument

  constructor(text: string) {
    this.text = text
    this.#document = TextDocument.create('', '', 0, text)
  }

  offsetAt(position: Position): number {
    return this.#document.offsetAt(position)
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.#document.positionAt(start), end: this.#document.positionAt(end) }
  }

  /** With no length, it is the word or the string that stands there. */
  rangeAt({ line, column, length }: { line: number; column: number; length?: number }): Range {
    const start = this.offsetAt({ line: line - 1, character: column - 1 })
    const word = /^(?:[\p{ID_Continue}$]+|(['"`]).*?\1|\/\/.*|.)/u.exec(this.text.slice(start, start + 200))
    return this.rangeOf({ start, end: start + (length ?? word?.[0].length ?? 0) })
  }
}

export function contains({ start, end }: Range, position: Position): boolean {
  const order = (a: Position, b: Position): number => a.line - b.line || a.character - b.character
  return order(start, position) <= 0 && order(position, end) <= 0
}
