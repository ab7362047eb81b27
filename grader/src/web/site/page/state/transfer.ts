// Taking work out of the browser.
import { signal } from '@preact/signals'
import { zipOf } from './archive.ts'
import type { Bundle } from './bundles.ts'
import { manifest } from './course.ts'
import { ownHistory } from './history.ts'
import { recorder } from './recording.ts'
import { settings } from './work.ts'

/** A handout's zip is for the teacher, so it has the history only if the student asks, anew on each visit. */
export const includesHistory = signal(!manifest.isHandout)

/** `typedrill class` takes a student's name from the name of their zip. */
export function zipName(): string {
  const name = settings.value.name.replace(/[\p{C}\\/:*?"<>|]/gu, '').replace(/^[\s.]+|[\s.]+$/g, '')
  return `${name || 'answers'}.zip`
}

export function lacksName({ assignment }: Bundle): boolean {
  return assignment !== undefined && settings.value.name.trim() === ''
}

export function download({ answers, assignment, isCurrent }: Bundle): void {
  recorder.flush()
  const history = isCurrent && includesHistory.value ? ownHistory.value : undefined
  const zip = zipOf(answers, assignment && { student: settings.value.name, assignment }, history)
  const href = URL.createObjectURL(new Blob([zip], { type: 'application/zip' }))
  Object.assign(document.createElement('a'), { href, download: zipName() }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
