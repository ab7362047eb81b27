import { compilerVersion } from '../../compiler/executable.ts'
import { isSource, isZip } from '../../core/finder/file-names.ts'
import { totalPoints } from '../../core/grading/score.ts'
import type { SuiteChallenge } from '../../suite/types.ts'
import type { Assignment } from '../assignment/assignment.ts'
import { FOLDERS } from '../output/out-folder.ts'
import type { Student } from '../students/find.ts'
import type { ClassPlan, Identity } from './types.ts'

/** In characters of up to four bytes, against the 255 bytes that file systems allow. */
const MAX_FILE_NAME = 56
const WINDOWS_DEVICE = /^(con|prn|aux|nul|(com|lpt)[\d¹²³])(\.|$)/i

export function planOf(
  { title, seed, partialCredit, showHidden, hints, attempts, due, late }: Assignment,
  challenges: readonly SuiteChallenge[],
  { students, warnings }: { students: readonly Student[]; warnings: string[] },
): ClassPlan {
  const files = feedbackFiles(
    FOLDERS.feedback,
    students.map(({ name }) => name),
  )
  return {
    compiler: compilerVersion(),
    assignment: {
      title,
      ...(seed === undefined ? {} : { seed }),
      partialCredit,
      showHidden,
      ...(hints ? {} : { hints }),
      ...(attempts === 'best' ? { attempts } : {}),
      ...(due ? { due } : {}),
      ...(late ? { late } : {}),
      maxPoints: totalPoints(challenges),
      challenges: challenges.map(({ id, track, title, points }) => ({ id, track, title, maxPoints: points })),
    },
    students: students.map((student, at) => ({ ...identityOf(student), feedback: files[at] as string })),
    warnings,
  }
}

function identityOf({ name, givenName, labelledAs, lms, people, late, parts }: Student): Omit<Identity, 'feedback'> {
  const times = parts.map(({ upload }) => upload?.time)
  // An upload whose time is not known may be the last.
  const submittedAt = times.includes(undefined) ? undefined : times.toSorted().at(-1)
  // Canvas shows feedback under the name of the student's own file, so it must be one that opens as text if any does.
  const attached = parts.flatMap(({ item, upload }) => (upload?.order === undefined || item.isFolder ? [] : item.name))
  const canvasFile =
    lms?.system === 'canvas' && (attached.findLast(isSource) ?? attached.findLast(isZip) ?? attached[0])
  return {
    student: name,
    submittedAs: givenName,
    ...(labelledAs ? { labelledAs } : {}),
    ...(lms ? { lms } : {}),
    ...(people ? { people } : {}),
    late,
    ...(submittedAt ? { submittedAt } : {}),
    ...(canvasFile ? { canvasFile } : {}),
  }
}

/** A file for each name that every system can hold, and that none takes for another's. */
export function feedbackFiles(folder: string, names: readonly string[]): string[] {
  const taken = new Set<string>()
  const folded = (name: string): string => name.normalize('NFKD').toLowerCase().toUpperCase()
  return names.map((name) => {
    const safe = name.replace(/[^\p{L}\p{M}\p{N}._@-]+/gu, '-').replace(/^[.-]+/, '')
    const short =
      [...safe]
        .slice(0, MAX_FILE_NAME)
        .join('')
        .replace(/[.-]+$/, '') || 'student'
    const base = WINDOWS_DEVICE.test(short) ? `_${short}` : short
    let stem = base
    for (let copy = 2; taken.has(folded(stem)); copy++) stem = `${base}-${copy}`
    taken.add(folded(stem))
    return `${folder}/${stem}.txt`
  })
}
