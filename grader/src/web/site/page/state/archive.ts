// A learner's work as a zip, with a file for each answer that is named after its challenge.
import { strToU8, zipSync } from 'fflate'
import { HISTORY_FILE, type History, historyText, NO_HISTORY } from '../../../../core/learning/history.ts'
import { LABEL_FILE, type Label, labelText } from '../../../../core/model/label.ts'

export function zipOf(
  answers: ReadonlyMap<string, string>,
  label?: Label,
  history: History = NO_HISTORY,
): Uint8Array<ArrayBuffer> {
  const files = Object.fromEntries([...answers].map(([id, text]) => [`${id}.ts`, strToU8(text)]))
  if (label) files[LABEL_FILE] = strToU8(labelText(label))
  const lines = historyText(history)
  if (lines !== '') files[HISTORY_FILE] = strToU8(lines)
  return zipSync(files) as Uint8Array<ArrayBuffer>
}
