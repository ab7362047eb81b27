import { dirname, resolve } from 'node:path'
import { watch } from 'chokidar'
import { errorMessage } from '../core/base/errors.ts'
import { isInside } from '../disk/paths.ts'
import { stampOf } from '../disk/stamp.ts'
import type { ChallengeEntry, Suite } from '../suite/types.ts'
import { filesOf } from './drafts.ts'

const POLL_MS = 100
/** Every poll looks at the current challenge, and at one in this many of the others. */
const POLL_SHARES = 10
const FOLDERS_MS = 500
/** A new folder's files come after it, so a change is looked into this many times. */
const LOOKS = 4

export interface ObserveOptions {
  poll: boolean
  current(): ChallengeEntry
  /** The challenge's files may have changed. */
  onTouch(entry: ChallengeEntry): void
  /** The system cannot watch, and polling has taken over. */
  onFallback(cause: string): void
}

export interface Observer {
  ready: Promise<void>
  close(): Promise<void>
}

export function observe(suite: Suite, options: ObserveOptions): Observer {
  // On a Windows drive under WSL, watching starts well and then reports nothing.
  const isWindowsDrive = Boolean(process.env.WSL_DISTRO_NAME) && /^\/mnt\/[a-z]\//.test(suite.root)
  if (options.poll || isWindowsDrive) return poll(suite, options)

  let fallback: Observer | undefined
  const native = listen(suite, options.onTouch, (error) => {
    if (fallback) return
    fallback = poll(suite, options)
    options.onFallback(whyNotWatching(error))
    void native.close()
  })
  return { ready: native.ready, close: async () => void (await Promise.all([native.close(), fallback?.close()])) }
}

function whyNotWatching(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException
  return code === 'ENOSPC' || code === 'EMFILE' ? 'its limit on watched files is reached' : errorMessage(error)
}

function listen(suite: Suite, onTouch: ObserveOptions['onTouch'], onError: (error: unknown) => void): Observer {
  const affected = entriesByPath(suite)
  const touch = (path: string): void => affected.get(keyOf(path))?.forEach(onTouch)
  const watcher = watch(suite.root, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    atomic: false,
    ignored: (path) => !affected.has(keyOf(path)),
  })
  // Raw events come at once. The others are throttled, but also cover links and folders that are made anew.
  watcher.on('raw', (_event, path, details) => {
    const { watchedPath = suite.root } = (details ?? {}) as { watchedPath?: string }
    touch(resolve(watchedPath, path ?? ''))
  })
  watcher.on('all', (_event, path) => touch(path)).on('error', onError)
  const ready = new Promise<void>((done) => watcher.once('ready', done).once('error', () => done()))
  // A file may have been saved while the watches were being set up.
  watcher.once('ready', () => touch(suite.root))
  return { ready, close: () => watcher.close() }
}

/** Each file that matters, and each folder on the way to one, with the challenges that it bears on. */
function entriesByPath(suite: Suite): Map<string, Set<ChallengeEntry>> {
  const affected = new Map<string, Set<ChallengeEntry>>()
  const add = (path: string, entry: ChallengeEntry): void => {
    affected.set(keyOf(path), (affected.get(keyOf(path)) ?? new Set<ChallengeEntry>()).add(entry))
    if (dirname(path) !== path && isInside(suite.root, dirname(path))) add(dirname(path), entry)
  }
  for (const entry of suite.entries) for (const file of filesOf(entry)) add(file, entry)
  return affected
}

function keyOf(path: string): string {
  return resolve(path).normalize().toLowerCase()
}

/** chokidar's own polling looks at every file and folder every time, which keeps a core a fifth busy. */
function poll(suite: Suite, { current, onTouch }: ObserveOptions): Observer {
  const stamps = new Map<ChallengeEntry, string>()
  let turn = 0
  const timer = setInterval(() => {
    turn = (turn + 1) % POLL_SHARES
    // Some drives keep times to two seconds, so the file in hand is judged by its text.
    onTouch(current())
    for (const entry of suite.entries.filter((_, at) => at % POLL_SHARES === turn)) {
      const stamp = filesOf(entry).map(stampOf).join()
      if (stamp !== stamps.get(entry)) onTouch(entry)
      stamps.set(entry, stamp)
    }
  }, POLL_MS)
  return { ready: Promise.resolve(), close: async () => clearInterval(timer) }
}

/** Calls `look` when a folder that holds challenges, or the one above that, has changed. Gives a way to stop. */
export function onFoldersChange(suite: () => Suite, look: () => void): () => void {
  const stamp = (): string => {
    const { root, entries, tracks } = suite()
    const holders = [
      ...tracks.map(({ dir }) => dir),
      ...entries.map(({ templatePath }) => dirname(dirname(templatePath))),
    ]
    const folders = new Set(holders.flatMap((dir) => [dir, dirname(dir)]).filter((dir) => isInside(root, dir)))
    return [...folders].map(stampOf).join()
  }
  let last = stamp()
  let looksLeft = 0
  const timer = setInterval(() => {
    const now = stamp()
    if (now !== last) looksLeft = LOOKS
    last = now
    if (looksLeft-- > 0) look()
  }, FOLDERS_MS)
  return () => clearInterval(timer)
}
