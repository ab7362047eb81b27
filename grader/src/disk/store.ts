import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, isAbsolute, join } from 'node:path'
import { sha256 } from './digest.ts'
import { within } from './paths.ts'
import { removeTree } from './tree.ts'

const MAX_BYTES = 256 * 2 ** 20
/** Keys are spread over this many folders, so that one can be trimmed without a look at the others. */
const SHELVES = 256
/** What even the smallest file takes up. */
const BLOCK = 4096
const DIGEST_LENGTH = 64

/** Where this user's programs keep what they can do without. */
export function userCacheFolder(env: NodeJS.ProcessEnv = process.env, platform: string = process.platform): string {
  const named = env.XDG_CACHE_HOME || (platform === 'win32' ? env.LOCALAPPDATA : undefined)
  // A relative path would lead into whichever folder is being graded.
  if (named && isAbsolute(named)) return named
  return join(homedir(), platform === 'darwin' ? 'Library/Caches' : '.cache')
}

/** Texts by their hexadecimal keys, a file each. Any of them may be gone at any time, and no fault of the disk is an error. */
export class Store {
  readonly #folder: string
  readonly #shelfBytes: number

  constructor(folder: string, maxBytes: number = MAX_BYTES) {
    this.#folder = folder
    this.#shelfBytes = maxBytes / SHELVES
  }

  get(key: string): string | undefined {
    try {
      const path = this.#pathOf(key)
      // Reading a pipe would wait for ever.
      if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined
      const content = readFileSync(path, 'utf8')
      const text = content.slice(DIGEST_LENGTH)
      return content.startsWith(sha256(key + text)) ? text : undefined
    } catch {
      return undefined
    }
  }

  set(key: string, text: string): void {
    if (text.length > this.#shelfBytes / 4) return
    const path = this.#pathOf(key)
    try {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 })
      // Trimming reads a whole shelf, so only one key in 16 sets it off.
      if (key.endsWith('0')) this.#trim(dirname(path))
      // Swapped in whole, so that another run never sees half of it.
      const draft = `${path}.${process.pid}`
      writeFileSync(draft, sha256(key + text) + text)
      renameSync(draft, path)
    } catch {
      // It will be worked out again.
    }
  }

  #pathOf(key: string): string {
    return within(within(this.#folder, key.slice(0, 2)), key.slice(2))
  }

  /** The oldest files go, and with them the drafts of runs that were killed. */
  #trim(shelf: string): void {
    const files = readdirSync(shelf).flatMap((name) => {
      const stats = statSync(join(shelf, name), { throwIfNoEntry: false })
      return stats?.isFile() ? [{ name, stats }] : []
    })
    let bytes = 0
    for (const { name, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
      bytes += Math.max(1, Math.ceil(stats.size / BLOCK)) * BLOCK
      if (bytes > this.#shelfBytes) removeTree(join(shelf, name))
    }
  }
}
