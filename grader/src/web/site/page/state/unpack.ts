// What to take from a zip or a folder, as `typedrill import` chooses it.
import { errorMessage } from '../../../../core/base/errors.ts'
import type { Catalogue } from '../../../../core/finder/catalogue.ts'
import { SubmittedFiles } from '../../../../core/finder/submitted-files.ts'
import { HISTORY_FILE } from '../../../../core/learning/history.ts'
import { type ImportOptions, type ImportPlan, planImport } from '../../../../core/learning/import.ts'
import { DEFAULT_MAX_KIB } from '../../../../core/model/answer.ts'
import type { ZipEntry } from '../../../../core/zip/read.ts'
import { ZipError, zipInMemory } from '../../../../core/zip/source.ts'

/** What a browser gives of a file that the learner chose. */
interface ChosenFile {
  size: number
  /** From the chosen folder's own name. */
  webkitRelativePath: string
  arrayBuffer(): Promise<ArrayBuffer>
}

export type Source = { name: string } & ({ zip: Uint8Array } | { files: readonly ChosenFile[] })

export async function unpack(
  source: Source,
  catalogue: Catalogue,
  ownAnswerTo: ImportOptions['ownAnswerTo'],
): Promise<ImportPlan> {
  const files = new SubmittedFiles(DEFAULT_MAX_KIB, HISTORY_FILE)
  if ('zip' in source) await files.addZip(source.name, async () => zipInMemory(source.zip))
  else await files.addEntries(source.files.map(entryOf))
  return planImport(files, catalogue, { ownAnswerTo, folder: 'zip' in source ? undefined : source.name })
}

/** A folder is searched as a zip of it would be. */
function entryOf(file: ChosenFile): ZipEntry {
  const read = (): Promise<Uint8Array> =>
    file.arrayBuffer().then(
      (buffer) => new Uint8Array(buffer),
      (error) => Promise.reject(new ZipError(errorMessage(error).replace(/\.$/, ''))),
    )
  return { path: file.webkitRelativePath.replace(/^[^/]*\//, ''), size: file.size, unpack: read }
}
