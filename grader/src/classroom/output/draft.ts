import { createHash, type Hash } from 'node:crypto'
import { appendFileSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { onExit } from 'signal-exit'
import { causeOf, TypedrillError } from '../../core/base/errors.ts'

export const DRAFT_PREFIX = '.typedrill-draft-'

/** Files that are written bit by bit, and appear in their folder only when all of them are whole. */
export class Draft {
  readonly out: string
  readonly #dir: string
  readonly #hashes = new Map<string, Hash>()
  readonly #forgetExit: () => void

  constructor(out: string) {
    this.out = out
    this.#dir = writing(out, () => {
      mkdirSync(out, { recursive: true })
      return mkdtempSync(join(out, DRAFT_PREFIX))
    })
    this.#forgetExit = onExit(() => this.discard())
  }

  append(name: string, text: string | Uint8Array): void {
    writing(this.out, () => {
      if (!this.#hashes.has(name)) mkdirSync(dirname(join(this.#dir, name)), { recursive: true })
      appendFileSync(join(this.#dir, name), text)
    })
    this.#hashes.set(name, (this.#hashes.get(name) ?? createHash('sha256')).update(text))
  }

  /** The SHA-256 of each file so far. */
  digests(): Record<string, string> {
    return Object.fromEntries([...this.#hashes].map(([name, hash]) => [name, hash.copy().digest('hex')]))
  }

  /** Moves the files into place, in the order in which they were begun. */
  publish(): void {
    writing(this.out, () => {
      for (const name of this.#hashes.keys()) {
        mkdirSync(dirname(join(this.out, name)), { recursive: true })
        renameSync(join(this.#dir, name), join(this.out, name))
      }
    })
  }

  discard(): void {
    this.#forgetExit()
    rmSync(this.#dir, { recursive: true, force: true })
  }
}

export function writing<Result>(out: string, write: () => Result): Result {
  try {
    return write()
  } catch (error) {
    const advice = 'Close any of its files that are open, or choose another --out.'
    throw new TypedrillError(`Cannot write in ${out}: ${causeOf(error)}. ${advice}`)
  }
}
