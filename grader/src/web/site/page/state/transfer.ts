// Taking work out of the browser, and bringing it back.
import { count } from '../../../../core/base/words.ts'
import type { SiteChallenge } from '../../content.ts'
import { unpack, zipOf } from './archive.ts'
import { type Bundle, currentBundle } from './bundles.ts'
import { checkOthers } from './checking.ts'
import { challenges, load } from './course.ts'
import { replaceAnswer, settings } from './work.ts'

/** `typedrill class` takes a student's name from the name of their zip. */
export function zipName(): string {
  const name = settings.value.name.replace(/[\p{C}\\/:*?"<>|]/gu, '').replace(/^[\s.]+|[\s.]+$/g, '')
  return `${name || 'answers'}.zip`
}

export function lacksName({ assignment }: Bundle): boolean {
  return assignment !== undefined && settings.value.name.trim() === ''
}

export function download({ answers, assignment }: Bundle): void {
  const zip = zipOf(answers, assignment && { student: settings.value.name, assignment })
  const href = URL.createObjectURL(new Blob([zip], { type: 'application/zip' }))
  Object.assign(document.createElement('a'), { href, download: zipName() }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

/** Gives a line for each thing that the learner should know. */
export async function loadZip(file: File): Promise<string[]> {
  // The finder needs every starter, and a lost connection must not leave half a zip loaded.
  const all = new Map((await Promise.all(challenges.map(load))).map(({ challenge }) => [challenge.id, challenge]))
  const read = ({ id }: { id: string }): SiteChallenge => all.get(id) as SiteChallenge
  const entries = challenges.map(({ id, folder }) => ({ id, dir: folder }))
  const bytes = new Uint8Array(await file.arrayBuffer())
  const own = currentBundle().answers
  const found = await unpack(file.name, bytes, { entries, read }, ({ id }) => ({ file: id, text: own.get(id) ?? '' }))
  for (const { id, others, text } of found.answers) {
    for (const one of [...others, { text }]) replaceAnswer(read({ id }), one.text)
  }
  const loaded = found.answers.length + found.unchanged.length
  const doubled = found.answers.flatMap(({ id, others }) => (others.length > 0 ? id : []))
  checkOthers()
  const replaced = [...currentBundle().answers]
    .filter(([id, text]) => own.has(id) && own.get(id) !== text)
    .map(([id]) => id)
  const rest = found.warnings.length - 5
  return [
    loaded > 0
      ? `Loaded ${count(loaded, 'answer')}.`
      : `No answer to these challenges was found in ${file.name}. Nothing was changed.`,
    ...(replaced.length > 0 ? [`What you had for ${replaced.join(', ')} is under “Earlier”, above the editor.`] : []),
    ...doubled.map((id) => `The zip has several answers to ${id}. The others are under “Earlier”.`),
    ...found.warnings.slice(0, 5),
    ...(rest > 0 ? [`Skipped ${count(rest, 'more file')}.`] : []),
  ]
}
