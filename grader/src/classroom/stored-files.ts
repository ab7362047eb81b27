import { realpathSync } from 'node:fs'
import { causeOf } from '../core/base/errors.ts'
import { compareText } from '../core/base/words.ts'
import { type Answer, oversized } from '../core/model/answer.ts'
import { FILES, isClutter } from '../core/model/layout.ts'
import { isInside, portablePath } from '../disk/paths.ts'
import { decodeAnswer, readAnswer } from '../submission/answer.ts'
import { walkSubmission } from '../submission/walk.ts'
import { readZip, type ZipEntry, ZipError, ZipLimitError, type ZipSource, zipInMemory, zipOnDisk } from './zip.ts'

/** For one student: the files in a zip, how deep zips may nest, and all that is unpacked. */
export const ZIP_LIMITS = { entries: 100_000, depth: 3, unpackedMib: 128 } as const

/** A file of a student's. `path` is from the top of their work, with `/` between its parts. */
export interface SubmittedFile {
  path: string
  read(): Answer
}

/** Gathers one student's files from folders and zips. Nothing is ever unpacked to disk. */
export class StoredFiles {
  readonly files: SubmittedFile[] = []
  readonly warnings: string[] = []
  /** The zips and folders that could not be looked into. */
  readonly closed: Answer[] = []
  readonly #maxKib: number
  #bytesLeft = ZIP_LIMITS.unpackedMib * 2 ** 20
  #entriesLeft = ZIP_LIMITS.entries * 2

  constructor(maxKib: number) {
    this.#maxKib = maxKib
  }

  addFolder(root: string): void {
    const { found, warnings } = walkSubmission(root)
    const notes = warnings.map((warning) => warning.replace(root, 'The submission'))
    this.warnings.push(...notes)
    this.closed.push(...notes.map((unreadable) => ({ file: '.', unreadable })))
    for (const { path, kind } of found) if (kind === 'file') this.addFile(root, path, portablePath(root, path))
  }

  addFile(root: string, path: string, shown: string): void {
    if (isZip(shown)) {
      this.#addZip(shown, 1, () => {
        if (isInside(realpathSync(root), realpathSync(path))) return zipOnDisk(path)
        throw new ZipError('it is a link that leaves the submission')
      })
      return
    }
    this.files.push({ path: shown, read: () => renamed(readAnswer(root, path, this.#maxKib), shown) })
  }

  /** Adds the entries of a zip that `walkSubmission` would find if they were unpacked. */
  addEntries(entries: readonly ZipEntry[], prefix = '', depth = 0): void {
    const projects = entries.flatMap(({ path }) => /^(.*\/)?(?=grader\/bin\/typedrill\.js$)/.exec(path)?.[0] ?? [])
    const skipped = projects.slice(0, 10).flatMap((root) => [`${root}grader/`, `${root}docs/`])
    for (const entry of entries.toSorted((a, b) => compareText(a.path, b.path))) {
      const parts = partsOf(entry.path)
      if (parts.includes('..')) this.warnings.push(`${prefix}${entry.path} was not read: its path leaves the zip.`)
      if (entry.path.endsWith('/') || parts.some(isClutter) || parts.slice(0, -1).some(holdsNoAnswers)) continue
      if (!skipped.some((folder) => entry.path.startsWith(folder)))
        this.addEntry(entry, prefix + parts.join('/'), depth)
    }
  }

  addEntry(entry: ZipEntry, path: string, depth = 0): void {
    if (isZip(path)) this.#addZip(path, depth + 1, () => zipInMemory(this.#unpack(entry)))
    else this.files.push({ path, read: () => this.#answerIn(entry, path) })
  }

  #addZip(path: string, depth: number, open: () => ZipSource): void {
    try {
      if (depth > ZIP_LIMITS.depth) throw new ZipLimitError(`zips may nest only ${ZIP_LIMITS.depth} deep`)
      if (this.#entriesLeft < ZIP_LIMITS.entries) throw new ZipLimitError('the zips before it hold too many files')
      const entries = readZip(open(), ZIP_LIMITS.entries)
      this.#entriesLeft -= entries.length
      this.addEntries(entries, `${path}/`, depth)
    } catch (error) {
      const answer = unreadable(path, error)
      this.closed.push(answer)
      this.warnings.push(answer.unreadable)
    }
  }

  #answerIn(entry: ZipEntry, file: string): Answer {
    if (entry.size > this.#maxKib * 1024) return oversized(file, entry.size, this.#maxKib)
    try {
      return decodeAnswer(file, this.#unpack(entry), this.#maxKib)
    } catch (error) {
      return unreadable(file, error)
    }
  }

  #unpack(entry: ZipEntry): Buffer {
    if (entry.size > this.#bytesLeft) {
      throw new ZipLimitError(`it is past the limit of ${ZIP_LIMITS.unpackedMib} MiB unpacked for one student`)
    }
    this.#bytesLeft -= entry.size
    return entry.unpack()
  }
}

export function isZip(name: string): boolean {
  return /\.zip$/i.test(name)
}

export function partsOf(path: string): string[] {
  return path.split('/').filter((part) => part !== '' && part !== '.')
}

function holdsNoAnswers(folder: string): boolean {
  return folder.toLowerCase() === FILES.mistakes || folder.toLowerCase() === FILES.alternatives
}

function unreadable(file: string, error: unknown): Answer & { unreadable: string } {
  const limit = error instanceof ZipLimitError ? { isOversized: true as const } : {}
  return { file, unreadable: `${file} cannot be read: ${causeOf(error)}.`, ...limit }
}

function renamed(answer: Answer, file: string): Answer {
  if ('text' in answer) return { ...answer, file }
  return { ...answer, file, unreadable: answer.unreadable.replace(answer.file, () => file) }
}
