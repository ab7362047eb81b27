import { execFileSync } from 'node:child_process'
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { removeTree } from '../src/disk/tree.ts'

const GIVE_UP_MS = 120_000

/** A command in a real pseudo-terminal of 80 by 24, on a tmux server of its own. */
export class Pane {
  readonly #dir = mkdtempSync(join(tmpdir(), 'typedrill-tmux-'))

  constructor(command: readonly string[], cwd: string) {
    this.tmux('new-session', '-d', '-x', '80', '-y', '24', '-c', cwd, ...command)
  }

  tmux(...args: string[]): string {
    const { NO_COLOR, FORCE_COLOR, TMUX, ...env } = process.env
    const own = ['-u', '-f', '/dev/null', '-S', join(this.#dir, 'socket')]
    return execFileSync('tmux', [...own, ...args], { encoding: 'utf8', env })
  }

  /** Keys by tmux's names, such as `Enter` and `C-c`. Any other word is typed. */
  press(...keys: string[]): void {
    this.tmux('send-keys', ...keys)
  }

  /** Waits until the screen matches every pattern, and gives its text. */
  async see(...patterns: (string | RegExp)[]): Promise<string> {
    const started = Date.now()
    for (;;) {
      const text = this.tmux('capture-pane', '-p')
      if (patterns.every((one) => (typeof one === 'string' ? text.includes(one) : one.test(text)))) return text
      if (Date.now() - started > GIVE_UP_MS) throw new Error(`The screen never showed ${patterns.join(', ')}:\n${text}`)
      await sleep(25)
    }
  }

  close(): void {
    try {
      this.tmux('kill-session')
    } finally {
      removeTree(this.#dir)
    }
  }
}
