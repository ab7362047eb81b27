// A learner's answers as a zip, with a file for each that is named after its challenge.
import { strToU8, zipSync } from 'fflate'
import type { Catalogue } from '../../../../core/finder/catalogue.ts'
import { answersAmong } from '../../../../core/finder/find.ts'
import { SubmittedFiles } from '../../../../core/finder/submitted-files.ts'
import { DEFAULT_MAX_KIB } from '../../../../core/model/answer.ts'
import { LABEL_FILE, type Label, labelText } from '../../../../core/model/label.ts'
import { zipInMemory } from '../../../../core/zip/source.ts'
import { withoutFlag } from '../../wording.ts'

export function zipOf(answers: ReadonlyMap<string, string>, label?: Label): Uint8Array<ArrayBuffer> {
  const files = Object.fromEntries([...answers].map(([id, text]) => [`${id}.ts`, strToU8(text)]))
  if (label) files[LABEL_FILE] = strToU8(labelText(label))
  return zipSync(files) as Uint8Array<ArrayBuffer>
}

export interface Unpacked {
  /** There are several for one challenge when nothing tells which is meant. */
  answers: { id: string; text: string }[]
  /** A sentence on each file that was passed over. */
  warnings: string[]
}

/** Finds the answers in any zip, as `grade --answers` does. */
export async function unpack(name: string, zip: Uint8Array, catalogue: Catalogue): Promise<Unpacked> {
  const files = new SubmittedFiles(DEFAULT_MAX_KIB)
  await files.addZip(name, async () => zipInMemory(zip))
  const found = await answersAmong(files, catalogue)
  const answers: Unpacked['answers'] = []
  const warnings = new Set(found.warnings)
  for (const entry of catalogue.entries) {
    for (const answer of found.answersTo(entry)) {
      if ('text' in answer) answers.push({ id: entry.id, text: answer.text })
      else warnings.add(answer.unreadable)
    }
  }
  return { answers, warnings: [...warnings].map(withoutFlag) }
}
