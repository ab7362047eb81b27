import { isUtf8 } from 'node:buffer'
import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import * as v from 'valibot'
import { TypedrillError } from '../core/base/errors.ts'
import { readText } from '../disk/decode.ts'

const StoredRecord = v.object({
  formatVersion: v.literal(1),
  kind: v.picklist(['workspace', 'handout', 'autograder', 'site']),
  // Files in the record may be removed, so no path in it may lead out of the folder.
  files: v.record(v.pipe(v.string(), v.regex(/^(?!\/|(.*\/)?\.\.(\/|$))[^\\]+$/)), v.string()),
})

/** What `init` wrote into a folder, by digest: how it tells a file that was edited from one that is out of date. */
export type InitRecord = v.InferOutput<typeof StoredRecord>

export function readRecord(path: string): InitRecord | undefined {
  if (!existsSync(path)) return undefined
  try {
    return v.parse(StoredRecord, JSON.parse(readText(path)))
  } catch {
    throw new TypedrillError(`${path} is damaged, or from a newer typedrill. Restore it or delete it, then try again.`)
  }
}

/** Git may change line endings on the way to another machine, and that is not an edit. */
export function digestOf(content: string | Uint8Array): string {
  const bytes = Buffer.from(content)
  return createHash('sha256')
    .update(isUtf8(bytes) ? bytes.toString().replaceAll('\r\n', '\n') : bytes)
    .digest('hex')
}
