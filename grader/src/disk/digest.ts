import { createHash } from 'node:crypto'

/** Node's own one-step `hash` is missing from 21.0 to 21.6. */
export function sha256(data: string | Uint8Array, encoding: 'hex' | 'base64' = 'hex'): string {
  return createHash('sha256').update(data).digest(encoding)
}
