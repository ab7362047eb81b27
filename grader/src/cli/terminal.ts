import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import picocolors from 'picocolors'
import supportsHyperlinks from 'supports-hyperlinks'
import { errorMessage, TypedrillError } from '../core/base/errors.ts'
import { count, printableLine } from '../core/base/words.ts'
import { bar, type Colors, PLAIN, type TextStyle } from '../core/report/style.ts'
import { isInside } from '../disk/paths.ts'
import type { Context } from './context.ts'

const PROGRESS_AFTER_MS = 300
const PROGRESS_EVERY_MS = 80
const MAX_WARNINGS = 10

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  const isForced = Boolean(FORCE_COLOR) && FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return picocolors.createColors(!NO_COLOR && (isForced || (Boolean(stream.isTTY) && TERM !== 'dumb')))
}

/** The style for standard output. A report's paths are from `root`, and are shown from the current folder. */
export function terminalStyle({ command }: Context, root: string): TextStyle {
  const width = Math.min(process.stdout.columns || PLAIN.width, PLAIN.width)
  return {
    ...PLAIN,
    colors: colorsFor(process.stdout),
    width,
    command,
    locate: (file) => shownPath(resolve(root, file)),
    ...(supportsHyperlinks.stdout ? { link: (text, file) => linked(text, resolve(root, file)) } : {}),
  }
}

/** More is escaped than a URL needs, because Node takes the other characters for the end of the sequence. */
function linked(text: string, path: string): string {
  const url = pathToFileURL(path).href.replace(/[^\w%/.:-]/g, (char) => `%${char.charCodeAt(0).toString(16)}`)
  return `\x1b]8;;${url}\x07${text}\x1b]8;;\x07`
}

export function shownPath(path: string): string {
  return isInside(process.cwd(), path) ? relative(process.cwd(), path) || '.' : path
}

export function warn(warnings: readonly string[]): void {
  const rest = warnings.length - MAX_WARNINGS
  const lines = rest > 1 ? [...warnings.slice(0, MAX_WARNINGS), `… and ${count(rest, 'more warning')}.`] : warnings
  for (const line of lines) console.error(`${colorsFor(process.stderr).yellow('warning:')} ${printableLine(line)}`)
}

/** Writes a report to a file, or to standard output if none is named. */
export function emit(text: string, out: string | undefined): void {
  if (out === undefined) return void process.stdout.write(text)
  try {
    mkdirSync(dirname(resolve(out)), { recursive: true })
    writeFileSync(out, text)
  } catch (error) {
    throw new TypedrillError(`Cannot write ${out}: ${errorMessage(error)}. Choose another --out.`)
  }
}

/** Runs a task that reports its progress. A bar appears on a terminal once the task has taken a moment. */
export async function withProgress<Result>(
  label: string,
  task: (onProgress: (done: number, total: number) => void) => Promise<Result>,
): Promise<Result> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return task(() => {})
  const started = performance.now()
  let line = `${label}…`
  let isShown = false
  const timer = setInterval(() => {
    isShown ||= performance.now() - started > PROGRESS_AFTER_MS
    if (isShown) process.stderr.write(`\r${line}\x1b[K`)
  }, PROGRESS_EVERY_MS)
  try {
    return await task((done, total) => {
      line = `${label} ${bar(done, total, 20, colorsFor(process.stderr))} ${done}/${total}`
    })
  } finally {
    clearInterval(timer)
    if (isShown) process.stderr.write('\r\x1b[K')
  }
}
