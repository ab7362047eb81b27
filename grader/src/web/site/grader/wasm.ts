// The compiler's worker: it passes each request to the WebAssembly build.
import { ConsoleStdout, File, OpenFile, WASI } from '@bjorn3/browser_wasi_shim'
import { WasmTransport, type WasmTransportOptions } from 'typescript/wasm'
import { errorMessage } from '../../../core/base/errors.ts'
import { collectorTuning } from '../../../core/model/program.ts'

interface Start {
  module: WebAssembly.Module
  /** What its own disk holds, by path. */
  files: Record<string, string>
  memoryMb: number
}

export type ToCompiler = ({ kind: 'start' } & Start) | { kind: 'request'; method: string; payload: string | Uint8Array }

/** After any but a response, the compiler is of no more use. */
export type FromCompiler =
  | { kind: 'response'; value: string | Uint8Array; megabytes: number }
  | { kind: 'over-memory' }
  | { kind: 'over-stack' }
  | { kind: 'fault'; message: string }

/** As Go, Chromium and Safari, and Firefox put it. */
const OVERFLOW = /stack overflow|call stack|too much recursion/i

let compiler: Promise<WasmTransport>
let memory: WebAssembly.Memory | undefined
let stderr = ''

const megabytes = (): number => (memory?.buffer.byteLength ?? 0) / 2 ** 20
const post = (message: FromCompiler): void => self.postMessage(message)

self.onmessage = async ({ data }: MessageEvent<ToCompiler>): Promise<void> => {
  try {
    if (data.kind === 'start') compiler = start(data)
    const transport = await compiler
    if (data.kind === 'start') return
    const { method, payload } = data
    const value =
      typeof payload === 'string'
        ? transport.requestSync(method, payload)
        : transport.requestBinarySync(method, payload)
    post({ kind: 'response', value, megabytes: megabytes() })
  } catch (error) {
    const message = [errorMessage(error), stderr.trim().split('\n')[0]].filter(Boolean).join(': ')
    if (/out of memory/i.test(message + stderr)) post({ kind: 'over-memory' })
    else post(OVERFLOW.test(message + stderr) ? { kind: 'over-stack' } : { kind: 'fault', message })
  }
}

// The compiler's own `instantiateWasm` can neither tune its garbage collector nor bound its memory.
async function start({ module, files, memoryMb }: Start): Promise<WasmTransport> {
  const environment = Object.entries(collectorTuning(memoryMb)).map(([name, value]) => `${name}=${value}`)
  const output = ConsoleStdout.lineBuffered((line) => {
    if (stderr.length < 2000) stderr += `${line}\n`
  })
  const wasi = new WASI([], environment, [new OpenFile(new File([])), output, output], { debug: false })
  const imports = {
    ...wasi.wasiImport,
    // No timer fires during a check, but the garbage collector keeps reading the clock.
    clock_time_get: (...args: unknown[]): unknown => {
      if (megabytes() > memoryMb) throw new RangeError('out of memory')
      return wasi.wasiImport.clock_time_get?.(...args)
    },
  }
  const instance = await WebAssembly.instantiate(module, { wasi_snapshot_preview1: imports })
  const exports = instance.exports as { memory: WebAssembly.Memory; typescript_initialize(): void }
  memory = exports.memory
  wasi.initialize({ exports: { memory, _initialize: exports.typescript_initialize } })
  const transport = new WasmTransport({ instance: instance as unknown as WasmTransportOptions['instance'], cwd: '/' })
  for (const [path, text] of Object.entries(files)) transport.setFile(path, text)
  return transport
}
