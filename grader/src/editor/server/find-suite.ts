// Which suite an editor's file or folder belongs to. These looks are cheap, as every file of any project gets them.
import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { labelOf, linkedNumber } from '../../collection/labels.ts'
import { FILES } from '../../core/model/layout.ts'
import { findUp, isFolder, isInNodeModules, isInside, portablePath } from '../../disk/paths.ts'
import { foldersIn } from '../../suite/course/open.ts'
import { courseFolderOf } from '../../suite/open.ts'

const NAMED_AS_COLLECTION = /type[\w-]*challenge/i

/** The folder to open as a suite, if the file may be an answer or its cases. `folders` are those that the editor has open. */
export function suiteAround(path: string, text: string, folders: readonly string[]): string | undefined {
  if (isInNodeModules(path) || !/\.ts$/i.test(path)) return undefined
  const dir = dirname(path)
  const pair = [FILES.template, FILES.visibleCases]
  const isOfPair = pair.some((name) => name === basename(path)) && existsSync(join(dir, FILES.visibleCases))
  const tracks = dirname(dirname(dir))
  if (isOfPair && existsSync(join(dir, FILES.readme)) && courseFolderOf(tracks) === tracks) return tracks

  const root = folders.filter((one) => isInside(one, path)).sort((a, b) => b.length - a.length)[0]
  const top = root ?? findUp(dir, '.git') ?? dir
  // Many projects test their own types with the collection's helpers, so importing those is not enough.
  const isOfCollection =
    (isOfPair && existsSync(join(dir, FILES.template))) ||
    labelOf(portablePath(dirname(top), path)).sureNumber !== undefined ||
    linkedNumber(text) !== undefined ||
    NAMED_AS_COLLECTION.test(basename(top))
  // A course's solutions and notes are not a collection of their own.
  return isOfCollection && !courseFolderOf(top) ? top : undefined
}

/** The same for a folder that the editor has open. */
export function suiteIn(folder: string): string | undefined {
  if (isInNodeModules(folder) || !isFolder(folder)) return undefined
  const questions = join(folder, 'questions')
  const isFork = isFolder(questions) && foldersIn(questions).some((name) => labelOf(name).sureNumber !== undefined)
  return courseFolderOf(folder) ?? (isFork || NAMED_AS_COLLECTION.test(basename(folder)) ? folder : undefined)
}
