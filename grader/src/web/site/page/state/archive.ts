// A learner's answers as a zip, with a file for each that is named after its challenge.
import { strToU8, unzipSync, zipSync } from 'fflate'
import { DEFAULT_MAX_KIB } from '../../../../core/model/answer.ts'
import { FILES, idOf, isClutter } from '../../../../core/model/layout.ts'

const MAX_BYTES = DEFAULT_MAX_KIB * 1024

export function zipOf(answers: ReadonlyMap<string, string>): Uint8Array<ArrayBuffer> {
  const entries = [...answers].map(([id, text]) => [`${id}.ts`, strToU8(text)])
  return zipSync(Object.fromEntries(entries)) as Uint8Array<ArrayBuffer>
}

export interface Unpacked {
  /** By challenge. A zip may hold several for one. */
  answers: { id: string; text: string }[]
  /** The TypeScript files that were passed over, each with the reason. */
  skipped: string[]
}

/** Reads a zip from `zipOf`, or one of a practice folder. Throws if it is not a zip. */
export function unpack(zip: Uint8Array, ids: readonly string[]): Unpacked {
  const skipped: string[] = []
  const owners = new Map<string, string>()
  const files = unzipSync(zip, {
    filter: ({ name, originalSize, size }) => {
      const parts = name
        .toLowerCase()
        .split(/[\\/]/)
        .filter((part) => part !== '.')
      const [file = '', folder = ''] = parts.toReversed()
      const isSuitesOwn = file === FILES.visibleCases || file.endsWith('.d.ts') || parts.includes('solutions')
      if (!file.endsWith('.ts') || isSuitesOwn || parts.some(isClutter)) return false
      const stem = file === FILES.template ? folder : file.slice(0, -'.ts'.length)
      const id = [stem, idOf(stem)].map((one) => ids.find((known) => known.toLowerCase() === one)).find(Boolean)
      if (id === undefined) skipped.push(`${name} is not named after a challenge here`)
      else if (Math.max(originalSize, size) > MAX_BYTES) skipped.push(`${name} is over ${DEFAULT_MAX_KIB} KiB`)
      else owners.set(name, id)
      return owners.has(name)
    },
  })
  const answers = [...owners].map(([name, id]) => ({ id, text: textOf(files[name] as Uint8Array) }))
  return { answers, skipped }
}

function textOf(bytes: Uint8Array): string {
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()] ?? 'utf-8'
  return new TextDecoder(encoding).decode(bytes).replace(/\r*\n|\r/g, '\n')
}
