// A learner's answers as a zip, with a file for each that is named after its challenge.
import { strToU8, zipSync } from 'fflate'
import type { Catalogue } from '../../../../core/finder/catalogue.ts'
import { SubmittedFiles } from '../../../../core/finder/submitted-files.ts'
import { HISTORY_FILE } from '../../../../core/learning/history.ts'
import { type ImportOptions, type ImportPlan, planImport } from '../../../../core/learning/import.ts'
import { DEFAULT_MAX_KIB } from '../../../../core/model/answer.ts'
import { LABEL_FILE, type Label, labelText } from '../../../../core/model/label.ts'
import { zipInMemory } from '../../../../core/zip/source.ts'
import { withoutFlag } from '../../wording.ts'

export function zipOf(answers: ReadonlyMap<string, string>, label?: Label): Uint8Array<ArrayBuffer> {
  const files = Object.fromEntries([...answers].map(([id, text]) => [`${id}.ts`, strToU8(text)]))
  if (label) files[LABEL_FILE] = strToU8(labelText(label))
  return zipSync(files) as Uint8Array<ArrayBuffer>
}

/** What to take from any zip, as `typedrill import` chooses it. */
export async function unpack(
  name: string,
  zip: Uint8Array,
  catalogue: Catalogue,
  ownAnswerTo: ImportOptions['ownAnswerTo'],
): Promise<ImportPlan> {
  const files = new SubmittedFiles(DEFAULT_MAX_KIB, HISTORY_FILE)
  await files.addZip(name, async () => zipInMemory(zip))
  const plan = await planImport(files, catalogue, { ownAnswerTo })
  return { ...plan, warnings: plan.warnings.map(withoutFlag) }
}
