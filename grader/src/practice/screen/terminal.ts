import { emitKeypressEvents, type Interface, type Key } from 'node:readline'
import { onExit } from 'signal-exit'

/** The alternate screen, with no cursor, no wrapping, and pasted text marked as such. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h'
const LEAVE = '\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l'
const ESCAPE_MS = 50

export interface Size {
  columns: number
  rows: number
}

export interface TerminalEvents {
  /** A character as it was typed, or the name of a key, such as `up` or `ctrl-c`. */
  onKey(key: string): void
  /** What was drawn is no longer there, or no longer fits. */
  onRedraw(): void
  onEnd(): void
}

/** Takes the terminal over until `close`, and gives it back however the process ends. */
export class Terminal {
  readonly #events: TerminalEvents
  readonly #forgetExit: () => void
  #shown: readonly string[] = []
  #isTaken = false
  #isPasting = false

  constructor(events: TerminalEvents) {
    this.#events = events
    this.#forgetExit = onExit(this.#leave)
    // First in line, or the message of a crash would vanish with the alternate screen.
    process.prependListener('uncaughtException', this.#leave)
    emitKeypressEvents(process.stdin, { escapeCodeTimeout: ESCAPE_MS } as unknown as Interface)
    process.stdin.on('keypress', this.#press).on('end', events.onEnd).on('error', events.onEnd)
    process.stdout.on('resize', this.#redraw)
    this.#enter()
  }

  get size(): Size {
    return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 }
  }

  /** Writes only the lines that differ, so that nothing flickers. */
  draw(lines: readonly string[]): void {
    if (!this.#isTaken) return
    const changes = lines
      .map((line, at) => (line === this.#shown[at] ? '' : `\x1b[${at + 1};1H\x1b[2K${line}`))
      .join('')
    this.#shown = lines
    if (changes) process.stdout.write(changes)
  }

  /** Lets another program have the terminal for a while. Ctrl-C is then that program's. */
  async lend(use: () => Promise<void>): Promise<void> {
    const ignore = (): void => {}
    this.#leave()
    process.stdin.pause()
    process.on('SIGINT', ignore)
    try {
      await use()
    } finally {
      process.off('SIGINT', ignore)
      process.stdin.resume()
      this.#enter()
      this.#redraw()
    }
  }

  close(): void {
    this.#leave()
    this.#forgetExit()
    process.off('uncaughtException', this.#leave)
    process.stdout.off('resize', this.#redraw)
    process.stdin.off('keypress', this.#press).pause()
  }

  #enter(): void {
    this.#isTaken = true
    process.stdin.setRawMode(true)
    process.stdout.write(ENTER)
  }

  readonly #leave = (): void => {
    if (!this.#isTaken) return
    this.#isTaken = false
    process.stdout.write(LEAVE)
    process.stdin.setRawMode(false)
  }

  readonly #redraw = (): void => {
    this.#shown = []
    this.#events.onRedraw()
  }

  readonly #press = (text: string | undefined, { name = '', ctrl, meta }: Key): void => {
    // An answer pasted into the wrong window must not press keys.
    if (name.startsWith('paste-')) this.#isPasting = name === 'paste-start'
    else if (ctrl && name === 'z') this.#suspend()
    else if (ctrl && name === 'l') this.#redraw()
    else if (ctrl) this.#events.onKey(`ctrl-${name}`)
    else if (!this.#isPasting) this.#events.onKey(text && !meta && /^\P{Cc}$/u.test(text) ? text : name)
  }

  /** In raw mode the terminal leaves Ctrl-Z to the program. The whole job stops, npm included. */
  #suspend(): void {
    if (process.platform === 'win32') return
    this.#leave()
    process.kill(0, 'SIGTSTP')
    setTimeout(() => {
      this.#enter()
      this.#redraw()
    }, ESCAPE_MS)
  }
}
