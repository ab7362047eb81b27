// Everything that is not certainly text is called bytes, though a `boolean` may turn out to be `true`.
// There are three answers: text, bytes, and either.
export type ReadOptions = { text?: boolean }

const archive = new Map<string, { text: string; bytes: ArrayBuffer }>()

export function read(path: string, options: { text: true }): string
export function read(path: string, options?: ReadOptions): ArrayBuffer
export function read(path: string, options?: ReadOptions): string | ArrayBuffer {
  const entry = archive.get(path)
  if (!entry) throw new Error(`The book has no ${path}`)
  return (options?.text ? entry.text : entry.bytes) as never
}
