// Every call gives the union. The first overload that fits wins, so one that fits everything has to come
// after the others.
export type ReadOptions = { text?: boolean }

const archive = new Map<string, { text: string; bytes: ArrayBuffer }>()

export function read(path: string, options?: ReadOptions): string | ArrayBuffer
export function read(path: string, options: { text: true }): string
export function read(path: string, options?: { text?: false }): ArrayBuffer
export function read(path: string, options?: ReadOptions): string | ArrayBuffer {
  const entry = archive.get(path)
  if (!entry) throw new Error(`The book has no ${path}`)
  return (options?.text ? entry.text : entry.bytes) as never
}
