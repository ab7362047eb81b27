import { type Dirent, existsSync, readdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { errorMessage } from '../core/base/errors.ts'
import { compareText } from '../core/base/words.ts'
import { holdsNoAnswers, PROJECT_FOLDERS } from '../core/finder/file-names.ts'
import { isClutter } from '../core/model/layout.ts'
import { isFolder, isInside, portablePath } from '../disk/paths.ts'
import { isFaultOfFile, isPresent } from './answer.ts'

export const NOT_UTF8 = 'its name is not UTF-8. Rename it'

export interface Found {
  path: string
  /** `closed` is a folder that was not entered: a link out of the submission, or one that cannot be read. */
  kind: 'file' | 'folder' | 'closed'
}

/**
 * Everything in a submission that could be an answer, in a fixed order. A glob would not do: it
 * cannot tell which folders it failed to read, or which links lead out.
 */
export function walkSubmission(root: string): { found: Found[]; warnings: string[] } {
  const realRoot = realpathSync(root)
  const found: Found[] = []
  const warnings: string[] = []
  const close = (path: string, reason: string): void => {
    found.push({ path, kind: 'closed' })
    warnings.push(`${portablePath(root, path) || root} was not searched: ${reason}.`)
  }

  const visit = (dir: string, isLinked: boolean): void => {
    let entries: Dirent[]
    try {
      entries = readdirSync(dir, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name))
    } catch (error) {
      if (!isFaultOfFile(error)) throw error
      close(dir, errorMessage(error))
      return
    }
    const isProject =
      entries.some(({ name }) => name === 'grader') && existsSync(join(dir, 'grader', 'bin', 'typedrill.js'))
    for (const entry of entries.filter(({ name }) => !isClutter(name))) {
      const path = join(dir, entry.name)
      const isLink = entry.isSymbolicLink()
      // Node puts U+FFFD for the bytes that it cannot decode, and no file has the name that results.
      if (entry.name.includes('\ufffd') && !isPresent(path)) close(path, NOT_UTF8)
      else if (!entry.isDirectory() && !(isLink && isFolder(path))) found.push({ path, kind: 'file' })
      else if (holdsNoAnswers(entry.name)) continue
      else if (isProject && PROJECT_FOLDERS.includes(entry.name)) continue
      else if (isLink && !isInside(realRoot, realpathSync(path))) close(path, 'it is a link that leaves the submission')
      else {
        found.push({ path, kind: 'folder' })
        // A linked folder is entered one level only, since the walk reaches the rest by its real path.
        if (!isLinked) visit(path, isLink)
      }
    }
  }
  visit(root, false)
  return { found, warnings }
}
