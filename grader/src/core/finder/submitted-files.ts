import { errorMessage } from '../base/errors.ts'
import { compareText } from '../base/words.ts'
import { type Answer, oversized } from '../model/answer.ts'
import { isClutter } from '../model/layout.ts'
import { readZip, type ZipEntry } from '../zip/read.ts'
import { ZipError, ZipLimitError, type ZipSource, zipInMemory } from '../zip/source.ts'
import { decodeAnswer } from './decode-answer.ts'
import { holdsNoAnswers, isZip, PROJECT_FOLDERS } from './file-names.ts'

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

export type GatheredFiles = Pick<SubmittedFiles, 'files' | 'warnings' | 'closed'>

/** Gathers one learner's files from zips. Nothing is ever unpacked to disk. */
export class SubmittedFiles {
  readonly files: SubmittedFile[] = []
  readonly warnings: string[] = []
  readonly closed: Closed[] = []
  /** Each copy of the extra file. */
  readonly extras: { path: string; bytes(): Promise<Uint8Array> }[] = []
  protected readonly maxKib: number
  protected readonly extra: string | undefined
  /** What raises the size limit, on a host where something does. */
  protected readonly sizeRemedy: string | undefined
  #bytesLeft = ZIP_LIMITS.unpackedMib * 2 ** 20
  #entriesLeft = ZIP_LIMITS.entries * 2

  /** `extra` is the path of a file to gather too, from any folder, though it lies in a dot-folder. */
  constructor(maxKib: number, extra?: string) {
    this.maxKib = maxKib
    this.extra = extra
  }

  /** Adds the entries of a zip that a search of a folder would find if they were unpacked. */
  async addEntries(entries: readonly ZipEntry[], prefix = '', depth = 0): Promise<void> {
    const projects = entries.flatMap(({ path }) => /^(.*\/)?(?=grader\/bin\/typedrill\.js$)/.exec(path)?.[0] ?? [])
    const skipped = projects.slice(0, 10).flatMap((root) => PROJECT_FOLDERS.map((name) => `${root}${name}/`))
    for (const entry of entries.toSorted((a, b) => compareText(a.path, b.path))) {
      const parts = partsOf(entry.path)
      if (parts.includes('..')) this.warnings.push(`${prefix}${entry.path} was not read: its path leaves the zip.`)
      if (entry.path.endsWith('/') || parts.slice(0, -1).some(holdsNoAnswers)) continue
      if (skipped.some((folder) => entry.path.startsWith(folder))) continue
      const [path, hiddenFrom] = [prefix + parts.join('/'), parts.findIndex(isClutter)]
      if (hiddenFrom === -1) await this.addEntry(entry, path, depth)
      else if (parts.slice(hiddenFrom).join('/') === this.extra)
        this.extras.push({ path, bytes: () => this.#unpack(entry) })
    }
  }

  async addEntry(entry: ZipEntry, path: string, depth = 0): Promise<void> {
    if (isZip(path)) return this.addZip(path, async () => zipInMemory(await this.#unpack(entry)), depth + 1)
    this.files.push({ path, read: () => this.#answerIn(entry, path) })
  }

  /** Gives an order to all that `add` adds. */
  async addUpload(order: number | undefined, add: () => Promise<void>): Promise<void> {
    const [files, closed] = [this.files.length, this.closed.length]
    await add()
    for (const one of [...this.files.slice(files), ...this.closed.slice(closed)]) one.order = order
  }

  async addZip(path: string, open: () => Promise<ZipSource>, depth = 1): Promise<void> {
    try {
      if (depth > ZIP_LIMITS.depth) throw new ZipLimitError(`zips may nest only ${ZIP_LIMITS.depth} deep`)
      if (this.#entriesLeft < ZIP_LIMITS.entries) throw new ZipLimitError('the zips before it hold too many files')
      const entries = await readZip(await open(), ZIP_LIMITS.entries)
      this.#entriesLeft -= entries.length
      await this.addEntries(entries, `${path}/`, depth)
    } catch (error) {
      const answer = this.#unreadable(path, error)
      this.closed.push(answer)
      this.warnings.push(answer.unreadable)
    }
  }

  protected isFaultOfFile(error: unknown): boolean {
    return error instanceof ZipError
  }

  /** Throws the error again unless it is the file's own fault. */
  #unreadable(file: string, error: unknown): Closed {
    if (!this.isFaultOfFile(error)) throw error
    const limit = error instanceof ZipLimitError ? { isOversized: true as const } : {}
    return { file, unreadable: `${file} cannot be read: ${errorMessage(error)}.`, ...limit }
  }

  async #answerIn(entry: ZipEntry, file: string): Promise<Answer> {
    if (entry.size > this.maxKib * 1024) return oversized(file, entry.size, this.maxKib, this.sizeRemedy)
    try {
      return decodeAnswer(file, await this.#unpack(entry), this.maxKib)
    } catch (error) {
      return this.#unreadable(file, error)
    }
  }

  #unpack(entry: ZipEntry): Promise<Uint8Array> {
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
