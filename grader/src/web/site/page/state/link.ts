// The part of an address after `#`, which a browser never sends to the host.

import crc32 from 'crc-32'
import { gunzipSync, gzipSync, strFromU8, strToU8 } from 'fflate'
import { DEFAULT_MAX_KIB } from '../../../../core/model/answer.ts'

const MAX_BYTES = DEFAULT_MAX_KIB * 1024

export interface Link {
  id: string
  answer?: string
  /** It carried an answer that cannot be read. */
  isDamaged?: true
}

export function hashOf({ id, answer }: Link): string {
  return `#${encodeURIComponent(id)}${answer === undefined ? '' : `?answer=${packed(answer)}`}`
}

export function readHash(hash: string): Link {
  const [, path = '', query = ''] = /^#?\/?([^?]*)\??(.*)/s.exec(hash) ?? []
  const id = orElse(() => decodeURIComponent(path), path)
  const carried = new URLSearchParams(query).get('answer')
  if (carried === null) return { id }
  return orElse<Link>(() => ({ id, answer: unpacked(carried).replace(/\r\n?/g, '\n') }), { id, isDamaged: true })
}

function packed(text: string): string {
  const binary = strFromU8(gzipSync(strToU8(text), { level: 9, mtime: 0 }), true)
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** Mail and chat programs cut long links, and half an answer must not pass for the whole. */
function unpacked(carried: string): string {
  const bytes = strToU8(atob((/^[\w-]*/.exec(carried)?.[0] ?? '').replaceAll('-', '+').replaceAll('_', '/')), true)
  const trailer = new DataView(bytes.buffer, bytes.length - 8)
  const size = trailer.getUint32(4, true)
  if (size > MAX_BYTES || bytes.length > MAX_BYTES) throw new Error('too large')
  const text = gunzipSync(bytes, { out: new Uint8Array(size) })
  if (crc32.buf(text) !== trailer.getInt32(0, true)) throw new Error('damaged')
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(text)
}

function orElse<Value>(read: () => Value, fallback: Value): Value {
  try {
    return read()
  } catch {
    return fallback
  }
}
