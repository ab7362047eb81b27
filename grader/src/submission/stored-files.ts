import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve, sep } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import { isZip } from '../core/finder/file-names.ts'
import { SubmittedFiles, ZIP_LIMITS } from '../core/finder/submitted-files.ts'
import type { Answer } from '../core/model/answer.ts'
import { FILES } from '../core/model/layout.ts'
import { ZipError } from '../core/zip/source.ts'
import { isFolder, isInside, portablePath, realPath } from '../disk/paths.ts'
import { isFaultOfFile, isPresent, readAnswer, SIZE_REMEDY } from './answer.ts'
import { walkSubmission } from './walk.ts'
import { zipOnDisk } from './zip-on-disk.ts'

/** Gathers one learner's files from the disk too. */
export class StoredFiles extends SubmittedFiles {
  protected override readonly sizeRemedy = SIZE_REMEDY

  /** A folder or a zip, as the user typed it. */
  async addSource(source: string): Promise<void> {
    if (isFolder(source)) return this.addFolder(resolve(source))
    if (!existsSync(source)) {
      throw new TypedrillError(`There is no ${isZip(source) ? 'zip' : 'folder'} ${source} to take answers from.`)
    }
    if (!isZip(source)) throw new TypedrillError(`${source} is a file. Give the folder or zip that holds the answers.`)
    const path = realPath(source)
    await this.addFile(dirname(path), path, basename(source))
    const damaged = this.closed.find(({ file }) => file === basename(source))
    if (damaged) throw new TypedrillError(damaged.unreadable)
  }

  async addFolder(root: string): Promise<void> {
    const { found, warnings } = walkSubmission(root)
    const notes = warnings.map((warning) => warning.replace(root, 'The submission'))
    this.warnings.push(...notes)
    this.closed.push(...notes.map((unreadable) => ({ file: '.', unreadable })))
    this.#addExtraIn(root, root)
    for (const [at, { path, kind }] of found.entries()) {
      const isInPlaceOfFile = /\.ts$/i.test(path) && !found[at + 1]?.path.startsWith(path + sep)
      if (kind === 'file' || isInPlaceOfFile) await this.addFile(root, path, portablePath(root, path))
      else if (kind === 'folder') this.#addExtraIn(root, path)
      else {
        const file = join(path, FILES.template)
        const read = async (): Promise<Answer> => readAnswer(root, file, this.maxKib)
        this.files.push({ path: portablePath(root, file), read, isPresumed: true })
      }
    }
  }

  async addFile(root: string, path: string, shown: string): Promise<void> {
    if (isZip(shown)) {
      return this.addZip(shown, async () => {
        if (isInside(realpathSync(root), realpathSync(path))) return zipOnDisk(path)
        throw new ZipError('it is a link that leaves the submission')
      })
    }
    this.files.push({ path: shown, read: async () => renamed(readAnswer(root, path, this.maxKib), shown) })
  }

  #addExtraIn(root: string, dir: string): void {
    const path = this.extra && join(dir, this.extra)
    if (!path || !isPresent(path)) return
    const bytes = async (): Promise<Uint8Array> => {
      const stats = statSync(path)
      // Reading a pipe would wait for ever.
      if (!stats.isFile()) throw new Error('it is not a plain file')
      if (stats.size > ZIP_LIMITS.unpackedMib * 2 ** 20) throw new Error(`it is over ${ZIP_LIMITS.unpackedMib} MiB`)
      return readFileSync(path)
    }
    this.extras.push({ path: portablePath(root, path), bytes })
  }

  protected override isFaultOfFile(error: unknown): boolean {
    return super.isFaultOfFile(error) || isFaultOfFile(error)
  }
}

function renamed(answer: Answer, file: string): Answer {
  if ('text' in answer) return { ...answer, file }
  return { ...answer, file, unreadable: answer.unreadable.replace(answer.file, () => file) }
}
