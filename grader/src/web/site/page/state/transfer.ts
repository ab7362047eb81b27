// Taking work out of the browser, and bringing it back.
import { count } from '../../../../core/base/words.ts'
import { type Unpacked, unpack, zipOf } from './archive.ts'
import { checkOthers } from './checking.ts'
import { challenges, load } from './course.ts'
import { answerTo, replaceAnswer, settings } from './work.ts'

export function ownAnswers(): Map<string, string> {
  const written = challenges.map((one) => [one.id, answerTo(one).value.text ?? ''] as const)
  return new Map(written.filter(([, text]) => text.trim() !== ''))
}

/** `typedrill class` takes a student's name from the name of their zip. */
export function zipName(): string {
  const name = settings.value.name.replace(/[\p{C}\\/:*?"<>|]/gu, '').replace(/^[\s.]+|[\s.]+$/g, '')
  return `${name || 'answers'}.zip`
}

export function download(): void {
  const href = URL.createObjectURL(new Blob([zipOf(ownAnswers())], { type: 'application/zip' }))
  Object.assign(document.createElement('a'), { href, download: zipName() }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

/** Gives a line for each thing that the learner should know. */
export async function loadZip(file: File): Promise<string[]> {
  const ids = challenges.map(({ id }) => id)
  let found: Unpacked
  try {
    found = unpack(new Uint8Array(await file.arrayBuffer()), ids)
  } catch {
    return [`${file.name} is not a zip, or it is damaged. Nothing was changed.`]
  }
  const own = ownAnswers()
  // Every track is fetched first, so that a lost connection cannot leave half a zip loaded.
  const wanted = await Promise.all(challenges.filter(({ id }) => found.answers.some((one) => one.id === id)).map(load))
  const loaded = new Set<string>()
  for (const { challenge } of wanted) {
    for (const { id, text } of found.answers) {
      if (id !== challenge.id || text === challenge.starter || text.trim() === '') continue
      replaceAnswer(challenge, text)
      loaded.add(id)
    }
  }
  checkOthers()
  const replaced = [...ownAnswers()].filter(([id, text]) => own.has(id) && own.get(id) !== text).map(([id]) => id)
  const rest = found.skipped.length - 5
  return [
    loaded.size > 0 ? `Loaded ${count(loaded.size, 'answer')}.` : `${file.name} has no answers to these challenges.`,
    ...(replaced.length > 0 ? [`What you had for ${replaced.join(', ')} is under “Earlier”, above the editor.`] : []),
    ...found.skipped.slice(0, 5).map((reason) => `Skipped: ${reason}.`),
    ...(rest > 0 ? [`Skipped ${count(rest, 'more file')}.`] : []),
  ]
}
