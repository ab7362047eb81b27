import { lstatSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { errorMessage } from '../core/base/errors.ts'
import { decodeAnswer } from '../core/finder/decode-answer.ts'
import { type Answer, DEFAULT_MAX_KIB, oversized } from '../core/model/answer.ts'
import { isFaultOfMachine } from '../disk/faults.ts'
import { isInside, portablePath } from '../disk/paths.ts'

export const SIZE_REMEDY = '--max-size raises'

/** Reads the answer at `path`, which must be a plain file that really lies in `root`. */
export function readAnswer(root: string, path: string, maxKib: number = DEFAULT_MAX_KIB): Answer {
  const file = portablePath(root, path)
  try {
    if (!isInside(realpathSync.native(root), realpathSync.native(path))) {
      return { file, unreadable: `${file} is reached by a link that leaves the submission. Put the file itself there.` }
    }
    // Reading a pipe would wait for ever.
    const stats = statSync(path)
    if (!stats.isFile()) {
      const kind = stats.isDirectory() ? 'a folder' : stats.isFIFO() ? 'a named pipe' : 'a device or a socket'
      return { file, unreadable: `${file} is ${kind}, not a file. Put the answer there as a plain text file.` }
    }
    return stats.size > maxKib * 1024
      ? oversized(file, stats.size, maxKib, SIZE_REMEDY)
      : decodeAnswer(file, readFileSync(path), maxKib, SIZE_REMEDY)
  } catch (error) {
    if (!isFaultOfFile(error)) throw error
    const isDangling = (error as NodeJS.ErrnoException).code === 'ENOENT' && isPresent(path)
    return {
      file,
      unreadable: `${file} cannot be read: ${isDangling ? 'it is a link to nothing' : errorMessage(error)}.`,
    }
  }
}

/** Whether the system refused a file for what it is. A fault of the grader or its machine must never cost a mark. */
export function isFaultOfFile(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).syscall !== undefined && !isFaultOfMachine(error)
}

/** Whether anything is at the path, even a broken link. */
export function isPresent(path: string): boolean {
  try {
    return Boolean(lstatSync(path))
  } catch (error) {
    if (isFaultOfMachine(error)) throw error
    return false
  }
}
