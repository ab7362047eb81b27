import { createInterface, type Interface } from 'node:readline'
import { printableLine } from '../../core/base/words.ts'
import type { TextStyle } from '../../core/report/style.ts'
import { foldExactly } from '../screen/fit.ts'

/** Questions and replies a line at a time, which works alike in a terminal and through pipes. Close it when done. */
export class Dialogue {
  readonly #style: TextStyle
  #input: { reader: Interface; lines: AsyncIterator<string> } | undefined

  constructor(style: TextStyle) {
    this.#style = style
  }

  /** For the window as it is now. */
  get style(): TextStyle {
    return { ...this.#style, width: Math.min(process.stdout.columns || this.#style.width, this.#style.width) }
  }

  /** Prints paragraphs, each followed by a blank line. */
  say(...paragraphs: readonly (readonly string[])[]): void {
    const width = process.stdout.columns || Number.POSITIVE_INFINITY
    for (const lines of paragraphs.filter(({ length }) => length > 0)) {
      process.stdout.write(`${lines.flatMap((line) => foldExactly(line, width)).join('\n')}\n\n`)
    }
  }

  /** The next line, trimmed. Undefined when the learner quits, or the input ends. */
  async ask(options: readonly string[]): Promise<string | undefined> {
    const width = process.stdout.columns || Number.POSITIVE_INFINITY
    process.stdout.write(`${options.flatMap((line) => foldExactly(line, width)).join('\n')}\n> `)
    // The terminal does its own line editing, so it needs no restoring after Ctrl-C, or for an editor.
    if (!this.#input) {
      const reader = createInterface({ input: process.stdin, terminal: false, crlfDelay: Number.POSITIVE_INFINITY })
      this.#input = { reader, lines: reader[Symbol.asyncIterator]() }
    }
    const { done, value } = await this.#input.lines.next()
    const reply = done ? undefined : value.trim()
    const isEchoed = process.stdin.isTTY && process.stdout.isTTY && !done
    process.stdout.write(isEchoed ? '\n' : `${printableLine(reply ?? '')}\n\n`)
    return /^(q|quit|exit)$/i.test(reply ?? '') ? undefined : reply
  }

  /** Stops reading while another program has the terminal. */
  async lend(use: () => Promise<void>): Promise<void> {
    this.#input?.reader.pause()
    try {
      await use()
    } finally {
      this.#input?.reader.resume()
    }
  }

  close(): void {
    if (!this.#input) return
    this.#input.reader.close()
    // A pipe whose writer is still there would keep the program running.
    process.stdin.destroy()
  }
}
