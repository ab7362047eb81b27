// An optional parameter would drop `undefined` from what is inferred. A rest parameter keeps it.
export type ReadOptions = { text?: boolean }

const archive = new Map<string, { text: string; bytes: ArrayBuffer }>()

type Flag<Options> = Options extends unknown ? Options['text' & keyof Options] : never
type Content<Options> = Options extends { text: true }
  ? string
  : true extends Flag<Options>
    ? string | ArrayBuffer
    : ArrayBuffer

export function read<Rest extends [options?: ReadOptions]>(path: string, ...[options]: Rest): Content<Rest[0]> {
  const entry = archive.get(path)
  if (!entry) throw new Error(`The book has no ${path}`)
  return (options?.text ? entry.text : entry.bytes) as never
}
