import { realpathSync } from 'node:fs'
import { join, sep } from 'node:path'
import { causeOf } from '../core/base/errors.ts'
import { compareText } from '../core/base/words.ts'
import { type Answer, oversized } from '../core/model/answer.ts'
import { FILES, isClutter } from '../core/model/layout.ts'
import { isInside, portablePath } from '../disk/paths.ts'
import { decodeAnswer, isFaultOfFile, readAnswer } from './answer.ts'
import { isZip } from './file-names.ts'
import { holdsNoAnswers, PROJECT_FOLDERS, walkSubmission } from './walk.ts'
import { readZip, type ZipEntry } from './zip.ts'
import { ZipError, ZipLimitError, type ZipSource, zipInMemory, zipOnDisk } from './zip-source.ts'

/** For one learner: the files in a zip, how deep zips may nest, and all that is unpacked. */
export const ZIP_LIMITS = { entries: 100_000, depth: 3, unpackedMib: 128 } as const

/** A learner's file. `path` is from the top of their work, with `/` between its parts. */
export interface SubmittedFile {
  path: string
  read(): Promise<Answer>
  /** Higher for a later upload, where the system that it came through tells. */
  order?: number | undefined
  /** Set for where an answer would be in a folder that could not be entered. */
  isPresumed?: boolean
}

/** A zip or a folder that could not be looked into. */
export type Closed = Extract<Answer, { unreadable: string }> & Pick<SubmittedFile, 'order'>

/** Gathers one learner's files from folders and zips. Nothing is ever unpacked to disk. */
export class StoredFiles {
  readonly files: SubmittedFile[] = []
  readonly warnings: string[] = []
  readonly closed: Closed[] = []
  readonly #maxKib: number
  #bytesLeft = ZIP_LIMITS.unpackedMib * 2 ** 20
  #entriesLeft = ZIP_LIMITS.entries * 2

  constructor(maxKib: number) {
    this.#maxKib = maxKib
  }

  async addFolder(root: string): Promise<void> {
    const { found, warnings } = walkSubmission(root)
    const notes = warnings.map((warning) => warning.replace(root, 'The submission'))
    this.warnings.push(...notes)
    this.closed.push(...notes.map((unreadable) => ({ file: '.', unreadable })))
    for (const [at, { path, kind }] of found.entries()) {
      const isInPlaceOfFile = /\.ts$/i.test(path) && !found[at + 1]?.path.startsWith(path + sep)
      if (kind === 'file' || isInPlaceOfFile) await this.addFile(root, path, portablePath(root, path))
      else if (kind === 'closed') {
        const file = join(path, FILES.template)
        const read = async (): Promise<Answer> => readAnswer(root, file, this.#maxKib)
        this.files.push({ path: portablePath(root, file), read, isPresumed: true })
      }
    }
  }

  async addFile(root: string, path: string, shown: string): Promise<void> {
    if (isZip(shown)) {
      return this.#addZip(shown, 1, async () => {
        if (isInside(realpathSync(root), realpathSync(path))) return zipOnDisk(path)
        throw new ZipError('it is a link that leaves the submission')
      })
    }
    this.files.push({ path: shown, read: async () => renamed(readAnswer(root, path, this.#maxKib), shown) })
  }

  /** Adds the entries of a zip that `walkSubmission` would find if they were unpacked. */
  async addEntries(entries: readonly ZipEntry[], prefix = '', depth = 0): Promise<void> {
    const projects = entries.flatMap(({ path }) => /^(.*\/)?(?=grader\/bin\/typedrill\.js$)/.exec(path)?.[0] ?? [])
    const skipped = projects.slice(0, 10).flatMap((root) => PROJECT_FOLDERS.map((name) => `${root}${name}/`))
    for (const entry of entries.toSorted((a, b) => compareText(a.path, b.path))) {
      const parts = partsOf(entry.path)
      if (parts.includes('..')) this.warnings.push(`${prefix}${entry.path} was not read: its path leaves the zip.`)
      if (entry.path.endsWith('/') || parts.some(isClutter) || parts.slice(0, -1).some(holdsNoAnswers)) continue
      if (skipped.some((folder) => entry.path.startsWith(folder))) continue
      await this.addEntry(entry, prefix + parts.join('/'), depth)
    }
  }

  async addEntry(entry: ZipEntry, path: string, depth = 0): Promise<void> {
    if (isZip(path)) return this.#addZip(path, depth + 1, async () => zipInMemory(await this.#unpack(entry)))
    this.files.push({ path, read: () => this.#answerIn(entry, path) })
  }

  /** Gives an order to all that `add` adds. */
  async addUpload(order: number | undefined, add: () => Promise<void>): Promise<void> {
    const [files, closed] = [this.files.length, this.closed.length]
    await add()
    for (const one of [...this.files.slice(files), ...this.closed.slice(closed)]) one.order = order
  }

  async #addZip(path: string, depth: number, open: () => Promise<ZipSource>): Promise<void> {
    try {
      if (depth > ZIP_LIMITS.depth) throw new ZipLimitError(`zips may nest only ${ZIP_LIMITS.depth} deep`)
      if (this.#entriesLeft < ZIP_LIMITS.entries) throw new ZipLimitError('the zips before it hold too many files')
      const entries = await readZip(await open(), ZIP_LIMITS.entries)
      this.#entriesLeft -= entries.length
      await this.addEntries(entries, `${path}/`, depth)
    } catch (error) {
      const answer = unreadable(path, error)
      this.closed.push(answer)
      this.warnings.push(answer.unreadable)
    }
  }

  async #answerIn(entry: ZipEntry, file: string): Promise<Answer> {
    if (entry.size > this.#maxKib * 1024) return oversized(file, entry.size, this.#maxKib)
    try {
      return decodeAnswer(file, await this.#unpack(entry), this.#maxKib)
    } catch (error) {
      return unreadable(file, error)
    }
  }

  #unpack(entry: ZipEntry): Promise<Buffer> {
    if (entry.size > this.#bytesLeft) {
      throw new ZipLimitError(`it is past the limit of ${ZIP_LIMITS.unpackedMib} MiB unpacked for one student`)
    }
    this.#bytesLeft -= entry.size
    return entry.unpack()
  }
}

export function partsOf(path: string): string[] {
  return path.split('/').filter((part) => part !== '' && part !== '.')
}

/** Throws the error again unless it is the file's own fault. */
function unreadable(file: string, error: unknown): Closed {
  if (!(error instanceof ZipError || isFaultOfFile(error))) throw error
  const limit = error instanceof ZipLimitError ? { isOversized: true as const } : {}
  return { file, unreadable: `${file} cannot be read: ${causeOf(error)}.`, ...limit }
}

function renamed(answer: Answer, file: string): Answer {
  if ('text' in answer) return { ...answer, file }
  return { ...answer, file, unreadable: answer.unreadable.replace(answer.file, () => file) }
}
