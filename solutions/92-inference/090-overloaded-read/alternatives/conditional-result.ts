// One signature with a conditional result. A rest parameter keeps the `undefined` that an optional one would drop.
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
