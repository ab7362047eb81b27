import { randomBytes } from 'node:crypto'
import { closeSync, fstatSync, openSync, readFileSync, readSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { needsDecoding } from '../core/base/decode.ts'
import { errorMessage } from '../core/base/errors.ts'
import { count } from '../core/base/words.ts'
import {
  HISTORY_FILE,
  type History,
  type HistoryEvent,
  historyText,
  mergeHistories,
  missingFrom,
  NO_HISTORY,
  parseHistory,
} from '../core/learning/history.ts'
import { makeOwnFolder } from './own-folder.ts'
import { isInNodeModules, realPath } from './paths.ts'
import { stampOf } from './stamp.ts'
import { removeTree } from './tree.ts'

const NEWLINE = 10
const MAX_TRIES = 5

interface Contents {
  history: History
  damaged: number
  /** Whether a line of UTF-8 can be appended to it as it is. */
  isPlain: boolean
}

const EMPTY: Contents = { history: NO_HISTORY, damaged: 0, isPlain: true }

/** The history in a clone or a workspace. It changes nothing, and gives what it can of a damaged file. */
export function readHistory(root: string): History {
  try {
    return contentsOf(join(root, HISTORY_FILE)).history
  } catch {
    return NO_HISTORY
  }
}

/**
 * A learner's own history, which other programs may be adding to. No fault of the disk is an error: `warn` hears of
 * it once, and what could not be written is remembered for as long as this lives.
 */
export class HistoryFile {
  readonly path: string
  readonly #root: string
  readonly #warn: (message: string) => void
  #known: { stamp: string; history: History } | undefined
  #unsaved: History = NO_HISTORY

  constructor(root: string, warn: (message: string) => void = () => {}) {
    this.path = join(root, HISTORY_FILE)
    this.#root = root
    this.#warn = warn
  }

  /** As it is now. A damaged file is set aside, and its good lines are kept. */
  read(): History {
    const stamp = stampOf(this.path)
    if (this.#known?.stamp !== stamp) this.#known = { stamp, history: mergeHistories(this.#load(), this.#unsaved) }
    return this.#known.history
  }

  /** Gives whether they were written. */
  add(events: readonly HistoryEvent[]): boolean {
    return events.length === 0 || this.merge({ events, foreign: [] }) !== undefined
  }

  /** Adds what another history has and this one lacks. Gives the number of new lines, or undefined if it cannot write. */
  merge(other: History): number | undefined {
    const added = missingFrom(this.read(), other)
    const lines = added.events.length + added.foreign.length
    if (lines === 0) return 0
    this.#known = undefined
    try {
      if (isInNodeModules(this.#root)) throw new Error('the next install would wipe it')
      makeOwnFolder(this.#root)
      append(this.path, historyText(added))
      return lines
    } catch (error) {
      if (this.#unsaved === NO_HISTORY) this.#warn(`No history is kept in ${this.path}: ${errorMessage(error)}.`)
      this.#unsaved = mergeHistories(this.#unsaved, added)
      return undefined
    }
  }

  #load(): History {
    let contents = EMPTY
    try {
      contents = contentsOf(this.path)
      return contents.damaged === 0 && contents.isPlain ? contents.history : this.#rewrite()
    } catch {
      // A file that cannot be mended still gives its good lines, and the next write reports the fault.
      return contents.history
    }
  }

  /** By moving the file away and appending its good lines to a new one, so that no other program's line is overwritten. */
  #rewrite(): History {
    const path = realPath(this.path)
    const aside = join(dirname(path), `history.damaged-${randomBytes(4).toString('hex')}.jsonl`)
    renameSync(path, aside)
    const { history, damaged } = contentsOf(aside)
    try {
      append(path, historyText(history))
    } catch (error) {
      renameSync(aside, path)
      throw error
    }
    if (damaged === 0) removeTree(aside)
    else {
      const kept = count(history.events.length + history.foreign.length, 'good line')
      this.#warn(`Your history was damaged. It goes on with its ${kept}, and the old file is now ${aside}.`)
    }
    return history
  }
}

function contentsOf(path: string): Contents {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) return EMPTY
  // Reading a pipe would wait for ever.
  if (!stats.isFile()) return { ...EMPTY, damaged: 1 }
  const bytes = readFileSync(path)
  const text = bytes.toString('utf8')
  const isPlain = !needsDecoding(text)
  return { ...parseHistory(isPlain ? text : bytes), isPlain }
}

/** One write in append mode, which the system does not interleave with another program's. */
function append(path: string, text: string): void {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const file = openSync(path, 'a+')
    try {
      const { size, ino } = fstatSync(file)
      const last = Buffer.of(NEWLINE)
      if (size > 0) readSync(file, last, 0, 1, size - 1)
      writeFileSync(file, last[0] === NEWLINE ? text : `\n${text}`)
      // If another program has set the file aside meanwhile, it may have missed these lines. A duplicate does no harm.
      if (statSync(path, { throwIfNoEntry: false })?.ino === ino) return
    } finally {
      closeSync(file)
    }
  }
}
