import { compilerVersion } from '../../compiler/executable.ts'
import { totalPoints } from '../../core/grading/score.ts'
import type { SuiteChallenge } from '../../suite/types.ts'
import type { Assignment } from '../assignment/assignment.ts'
import type { Student } from '../students/find.ts'
import type { ClassPlan } from './types.ts'

/** In characters of up to four bytes, against the 255 bytes that file systems allow. */
const MAX_FILE_NAME = 56
const WINDOWS_DEVICE = /^(con|prn|aux|nul|(com|lpt)[\d¹²³])(\.|$)/i

export function planOf(
  { title, seed, partialCredit, showHidden, attempts }: Assignment,
  challenges: readonly SuiteChallenge[],
  { students, warnings }: { students: readonly Student[]; warnings: string[] },
): ClassPlan {
  const files = feedbackFiles(students.map(({ name }) => name))
  return {
    compiler: compilerVersion(),
    assignment: {
      title,
      ...(seed === undefined ? {} : { seed }),
      partialCredit,
      showHidden,
      ...(attempts === 'best' ? { attempts } : {}),
      maxPoints: totalPoints(challenges),
      challenges: challenges.map(({ id, track, title, points }) => ({ id, track, title, maxPoints: points })),
    },
    students: students.map(({ name, givenName, lms, people, late }, at) => ({
      student: name,
      submittedAs: givenName,
      ...(lms ? { lms } : {}),
      ...(people ? { people } : {}),
      late,
      feedback: files[at] as string,
    })),
    warnings,
  }
}

/** A file for each name that every system can hold, and that none takes for another's. */
export function feedbackFiles(names: readonly string[]): string[] {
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
    return `feedback/${stem}.txt`
  })
}
