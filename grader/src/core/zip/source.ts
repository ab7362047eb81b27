/** The bytes of a zip, on disk or in memory. A read past the end gives fewer bytes. */
export interface ZipSource {
  size: number
  read(start: number, length: number): Uint8Array
}

/** The zip is at fault, and not the grader. The message is a reason, such as `it has a password`. */
export class ZipError extends Error {}

export class ZipLimitError extends ZipError {}

export const DAMAGED = 'it is damaged or cut short'

export function zipInMemory(bytes: Uint8Array): ZipSource {
  return { size: bytes.length, read: (start, length) => bytes.subarray(start, start + length) }
}

/** The little-endian number of `width` bytes at an offset. */
export function numberAt(bytes: Uint8Array, offset: number, width: 2 | 4 | 8): number {
  if (offset + width > bytes.length) throw new ZipError(DAMAGED)
  let value = 0
  for (let at = offset + width - 1; at >= offset; at--) value = value * 256 + (bytes[at] as number)
  return value
}
