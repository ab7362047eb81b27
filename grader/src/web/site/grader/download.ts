import type { Grading } from '../content.ts'
import { cacheName } from '../scope.ts'

interface Download {
  module: WebAssembly.Module
  /** Whether the next visit can do without the network. */
  isStored: boolean
}

/** Fetches the compiler, which is gzipped whatever the host does, and compiles it as it arrives. */
export async function downloadCompiler(
  { path, bytes }: Grading['compiler'],
  home: URL,
  onProgress: (share: number) => void,
): Promise<Download> {
  const url = new URL(path, home)
  // There is no cache on a plain http address, or where the reader has turned storage off.
  const cache = await (async () => caches.open(cacheName(home)))().catch(() => undefined)
  const stored = await cache?.match(url).catch(() => undefined)
  const response = stored ?? (await fetch(url))
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`)

  const chunks: Uint8Array<ArrayBuffer>[] = []
  let received = 0
  const counter = new TransformStream<Uint8Array<ArrayBuffer>, BufferSource>({
    transform(chunk, stream) {
      const percent = Math.floor((received / bytes) * 100)
      received += chunk.length
      if (Math.floor((received / bytes) * 100) > percent) onProgress(Math.min(1, received / bytes))
      if (!stored) chunks.push(chunk)
      stream.enqueue(chunk)
    },
  })
  const wasm = response.body.pipeThrough(counter).pipeThrough(new DecompressionStream('gzip'))
  const headers = { 'content-type': 'application/wasm' }
  const module = await WebAssembly.compileStreaming(new Response(wasm, { headers })).catch(async (error) => {
    await cache?.delete(url)
    throw error
  })
  // Only once it has compiled, so that a hotel's log-in page is never kept in its place.
  const store = (): Promise<boolean> | undefined =>
    cache?.put(url, new Response(new Blob(chunks.splice(0)))).then(
      () => true,
      () => false,
    )
  return { module, isStored: stored !== undefined || ((await store()) ?? false) }
}
