import { realpathSync } from 'node:fs'
import { join, sep } from 'node:path'
import { isZip } from '../core/finder/file-names.ts'
import { SubmittedFiles } from '../core/finder/submitted-files.ts'
import type { Answer } from '../core/model/answer.ts'
import { FILES } from '../core/model/layout.ts'
import { ZipError } from '../core/zip/source.ts'
import { isInside, portablePath } from '../disk/paths.ts'
import { isFaultOfFile, readAnswer } from './answer.ts'
import { walkSubmission } from './walk.ts'
import { zipOnDisk } from './zip-on-disk.ts'

/** Gathers one learner's files from the disk too. */
export class StoredFiles extends SubmittedFiles {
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

  protected override isFaultOfFile(error: unknown): boolean {
    return super.isFaultOfFile(error) || isFaultOfFile(error)
  }
}

function renamed(answer: Answer, file: string): Answer {
  if ('text' in answer) return { ...answer, file }
  return { ...answer, file, unreadable: answer.unreadable.replace(answer.file, () => file) }
}
