import { createHash, type Hash } from 'node:crypto'
import { appendFileSync, mkdirSync, mkdtempSync, readdirSync, renameSync, statSync } from 'node:fs'
import { hostname } from 'node:os'
import { dirname, join } from 'node:path'
import { onExit } from 'signal-exit'
import { errorMessage, TypedrillError } from '../../core/base/errors.ts'
import { sha256 } from '../../disk/digest.ts'
import { removeTree } from '../../disk/tree.ts'

export const DRAFT_PREFIX = '.typedrill-draft-'

const DAY = 24 * 60 * 60 * 1000
const MACHINE = sha256(hostname()).slice(0, 8)

/** A file of the folder that must make way. It is deleted with the draft, unless there is a path to keep it as. */
export interface Replaced {
  name: string
  keepAs?: string | undefined
}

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
      for (const name of readdirSync(out)) if (isAbandoned(out, name)) removeTree(join(out, name))
      return mkdtempSync(join(out, `${DRAFT_PREFIX}${MACHINE}-${process.pid}-`))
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

  /**
   * Moves the files into place, after moving those that they replace aside. If any move fails, as on Windows for a
   * file that another program has open, those before it are undone.
   */
  publish(replaced: readonly Replaced[] = []): void {
    const moves = [
      ...replaced.map(({ name, keepAs }, at) => ({
        name,
        from: join(this.out, name),
        to: keepAs ?? join(this.#dir, `.replaced-${at}`),
      })),
      // The file that was begun last lists the others. With it in place first, the next run knows them even if this one is killed.
      ...[...this.#hashes.keys()]
        .reverse()
        .map((name) => ({ name, from: join(this.#dir, name), to: join(this.out, name) })),
    ]
    const undo: (() => void)[] = []
    for (const { name, from, to } of moves) {
      try {
        const made = mkdirSync(dirname(to), { recursive: true })
        if (made) undo.push(() => removeTree(made))
        renameSync(from, to)
        undo.push(() => renameSync(to, from))
      } catch (error) {
        writing(this.out, () => {
          for (const step of undo.reverse()) step()
        })
        const cause = (error as NodeJS.ErrnoException).code === 'EBUSY' ? 'it is in use' : errorMessage(error)
        const advice = 'Close it if it is open in another program, or choose another --out.'
        throw new TypedrillError(`Cannot replace ${join(this.out, name)}: ${cause}. Nothing was changed. ${advice}`)
      }
    }
  }

  discard(): void {
    this.#forgetExit()
    removeTree(this.#dir)
  }
}

/** A run that was killed leaves its draft. Shards may share a folder, even from other machines, so some are in use. */
function isAbandoned(out: string, name: string): boolean {
  if (!name.startsWith(DRAFT_PREFIX)) return false
  const [machine, pid] = name.slice(DRAFT_PREFIX.length).split('-')
  if (pid === undefined) return true
  if (machine === MACHINE) return !isRunning(Number(pid))
  return Date.now() - (statSync(join(out, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now()) > DAY
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function writing<Result>(out: string, write: () => Result): Result {
  try {
    return write()
  } catch (error) {
    const advice = 'Close any of its files that are open, or choose another --out.'
    throw new TypedrillError(`Cannot write in ${out}: ${errorMessage(error)}. ${advice}`)
  }
}
