import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { TypedrillError } from '../../core/base/errors.ts'
import { formatJson } from '../../core/report/json.ts'
import { sha256 } from '../../disk/digest.ts'
import { isPresent } from '../../submission/answer.ts'
import { DRAFT_PREFIX, type Draft } from './draft.ts'

export const OUTPUTS = {
  grades: 'grades.csv',
  json: 'class.json',
  report: 'report.html',
  marks: 'marks.csv',
  import: 'import.csv',
  review: 'review.csv',
  moodleFeedback: 'moodle-feedback.zip',
  canvasFeedback: 'canvas-feedback.zip',
  rosterCheck: 'roster-check.txt',
} as const

/** The files in the first are named as the work was handed in, and those in the second as on the roster. */
export const FOLDERS = { feedback: 'feedback', byStudent: 'feedback-by-student' } as const

/** Lists what a run wrote, so that the next run replaces those files and no others. */
const MANIFEST = '.typedrill-class.json'
const OTHER_RESULTS = /^(feedback|feedback-by-student|edited-\d+|shard-\d+-of-\d+\.jsonl?|\.DS_Store)$/

function isOutput(name: string): boolean {
  return Object.values<string>(OUTPUTS).includes(name)
}

export function isFeedbackFile(name: string): boolean {
  return /^feedback(-by-student)?\/[^/\\:]+\.txt$/.test(name)
}

/** Whether a folder holds results and nothing else, and so is no student's. */
export function holdsOnlyResults(dir: string): boolean {
  try {
    const names = readdirSync(dir)
    const isMark = (name: string): boolean =>
      name === MANIFEST || name.startsWith(DRAFT_PREFIX) || /^shard-.*\.json$/.test(name)
    return names.some(isMark) && names.every((name) => isMark(name) || isOutput(name) || OTHER_RESULTS.test(name))
  } catch {
    return false
  }
}

/** Refuses a folder in which any of these files is someone else's. */
export function checkFree(out: string, names: readonly string[]): void {
  const former = formerFiles(out)
  const taken = names.find((name) => !former.has(name) && isPresent(join(out, name)))
  if (taken === undefined) return
  throw new TypedrillError(
    `${join(out, taken)} is in the way, and there is no record that typedrill wrote it. Move it, or choose another --out.`,
  )
}

/** Puts a draft in place of the former run. Gives the folder that keeps the files that were edited since, if any were. */
export function replaceResults(draft: Draft, hasOverrides: boolean): string | undefined {
  const { out } = draft
  const files = draft.digests()
  checkFree(out, Object.keys(files))
  let copy = 1
  while (isPresent(join(out, `edited-${copy}`))) copy++
  const backup = join(out, `edited-${copy}`)
  const former = [...formerFiles(out)].filter(([name]) => isPresent(join(out, name)))
  const aside = former.map(([name, digest]) => ({
    name,
    keepAs: digestOf(join(out, name)) === digest ? undefined : join(backup, name),
  }))
  draft.append(MANIFEST, formatJson({ formatVersion: 1, files, ...(hasOverrides ? { hasOverrides } : {}) }))
  draft.publish(isPresent(join(out, MANIFEST)) ? [...aside, { name: MANIFEST }] : aside)
  return isPresent(backup) ? backup : undefined
}

export function formerRun(out: string): { files?: object; hasOverrides?: boolean } {
  try {
    return JSON.parse(readFileSync(join(out, MANIFEST), 'utf8')) ?? {}
  } catch {
    return {}
  }
}

function formerFiles(out: string): Map<string, unknown> {
  return new Map(Object.entries(formerRun(out).files ?? {}).filter(([name]) => isOutput(name) || isFeedbackFile(name)))
}

function digestOf(path: string): string | undefined {
  try {
    return sha256(readFileSync(path))
  } catch {
    return undefined
  }
}
