import { closeSync, openSync, readSync, statSync } from 'node:fs'

/** The bytes of a zip, on disk or in memory. A read past the end gives fewer bytes. */
export interface ZipSource {
  size: number
  read(start: number, length: number): Buffer
}

/** The zip is at fault, and not the grader. The message is a reason, such as `it has a password`. */
export class ZipError extends Error {}

export class ZipLimitError extends ZipError {}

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

export function zipInMemory(bytes: Buffer): ZipSource {
  return { size: bytes.length, read: (start, length) => bytes.subarray(start, start + length) }
}
