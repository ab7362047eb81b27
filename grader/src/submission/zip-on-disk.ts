import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { ZipError, type ZipSource } from '../core/zip/source.ts'

/** The file is open only during a read, so a class may have more zips than a process may have open files. */
export function zipOnDisk(path: string): ZipSource {
  const stats = statSync(path)
  if (!stats.isFile()) throw new ZipError('it is not a plain file')
  return {
    size: stats.size,
    read(start, length) {
      if (start >= stats.size) return Buffer.alloc(0)
      const buffer = Buffer.alloc(Math.min(length, stats.size - start))
      const file = openSync(path, 'r')
      try {
        return buffer.subarray(0, readSync(file, buffer, 0, buffer.length, start))
      } finally {
        closeSync(file)
      }
    },
  }
}
