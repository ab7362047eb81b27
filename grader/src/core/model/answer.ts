export const DEFAULT_MAX_KIB = 256

/** An answer's text. `file` is how reports name it. */
export interface ReadAnswer {
  file: string
  text: string
  /** What the suite knows of the files around it. Only the challenge's own examiner reads this. */
  origin?: object
}

/** An answer's text, or why it has none. */
export type Answer = ReadAnswer | { file: string; unreadable: string; isOversized?: true }

/** `remedy` says what raises the limit, on a host where something does. */
export function oversized(file: string, bytes: number, maxKib: number, remedy?: string): Answer {
  const size = Math.ceil(bytes / 1024)
  return {
    file,
    unreadable: `${file} is ${size} KiB, past the size limit of ${maxKib} KiB${remedy ? `, which ${remedy}` : ''}.`,
    isOversized: true,
  }
}
