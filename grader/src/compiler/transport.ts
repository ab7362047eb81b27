import type { AsyncTransport } from 'typescript/async/transport'
import { CompilerFault } from '../core/model/program.ts'
import type { CompilerProcess } from './process.ts'

// The compiler's own framing on stdio: a MessagePack array of a kind, a method and a payload.
const ARRAY_OF_THREE = 0x93
const REQUEST = 1
const RESPONSE = 4
const BIN8 = 0xc4
const BIN32 = 0xc6

interface Pending {
  resolve(payload: Buffer): void
  reject(error: Error): void
}

/**
 * Connects the compiler's API to a process that we own. Its built-in client hides the process, and
 * leaves requests hanging when it dies; here they fail with the reason.
 */
export function connect(compiler: CompilerProcess): AsyncTransport {
  // The compiler answers in the order that it was asked.
  const pending: Pending[] = []
  let chunks: Buffer[] = []
  let received = 0
  let needed = 1
  let hasEnded = false

  compiler.child.stdout.on('data', (chunk: Buffer) => {
    chunks.push(chunk)
    received += chunk.length
    while (received >= needed) {
      const buffer = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)
      if (buffer[0] !== ARRAY_OF_THREE) return void compiler.stop(new CompilerFault('it sent an unreadable reply'))
      const payload = binaryAt(buffer, binaryAt(buffer, 2).end)
      const isWhole = payload.end <= buffer.length
      const rest = isWhole ? buffer.subarray(payload.end) : buffer
      chunks = rest.length > 0 ? [rest] : []
      received = rest.length
      needed = isWhole ? 1 : payload.end
      if (!isWhole) return
      const body = buffer.subarray(payload.start, payload.end)
      if (buffer[1] === RESPONSE) pending.shift()?.resolve(body)
      else pending.shift()?.reject(new CompilerFault(body.toString()))
    }
  })
  compiler.stopIfHung(() => pending[0])
  compiler.ended.then(() => {
    hasEnded = true
    for (const request of pending.splice(0)) request.reject(compiler.failure)
  })

  const send = (method: string, payload: Uint8Array): Promise<Buffer> =>
    new Promise((resolve, reject) => {
      if (hasEnded) return reject(compiler.failure)
      pending.push({ resolve, reject })
      const name = Buffer.from(method)
      const header = Buffer.from([ARRAY_OF_THREE, REQUEST, BIN8, name.length, ...name, BIN32, 0, 0, 0, 0])
      header.writeUInt32BE(payload.length, header.length - 4)
      // Requests that are made together go out together, which saves waking the compiler for each.
      if (!compiler.child.stdin.writableCorked) {
        compiler.child.stdin.cork()
        process.nextTick(() => compiler.child.stdin.uncork())
      }
      compiler.child.stdin.write(Buffer.concat([header, payload]))
    })

  const sizes = { bytesSent: 0, bytesReceived: 0 }
  return {
    request: async (method, payload) => {
      const value = (await send(method, Buffer.from(payload))).toString()
      if (method === 'batchRequests') throwIfAnyFailed(value)
      return { value, ...sizes }
    },
    requestBinary: async (method, payload) => ({ value: new Uint8Array(await send(method, payload)), ...sizes }),
    close: () => compiler.stop(new CompilerFault('it was closed')),
  }
}

/** The client would throw a bare `Error` for it, where the same request alone is a fault that is tried again. */
function throwIfAnyFailed(batch: string): void {
  if (!batch.includes('"error":')) return
  const { responses }: { responses: { error?: string }[] } = JSON.parse(batch)
  const failed = responses.find(({ error }) => error !== undefined)
  if (failed) throw new CompilerFault(failed.error)
}

/** Where the bytes of the MessagePack `bin` at `offset` lie. `end` is past the buffer while more is to come. */
function binaryAt(buffer: Buffer, offset: number): { start: number; end: number } {
  const width = 2 ** ((buffer[offset] ?? BIN8) - BIN8)
  const start = offset + 1 + width
  return { start, end: start > buffer.length ? buffer.length + 1 : start + buffer.readUIntBE(offset + 1, width) }
}
