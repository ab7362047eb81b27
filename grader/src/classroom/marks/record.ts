import type { Member, Roster } from '../roster/types.ts'
import { type GradebookCell, gradebookCell } from './cell.ts'
import { type Lateness, latenessOf } from './late.ts'
import { type Mark, markOf, type Reason, withheld } from './mark.ts'
import type { ClassPlan, Override, StudentResult } from './types.ts'

/**
 * All that is settled about one student: a member of the roster, or else a submission that is nobody's on it.
 * Every output is a view of these records, and works out no mark of its own.
 */
export interface StudentRecord {
  name: string
  member?: Member
  /** The submissions that are, or may be, theirs, by their places in the class. */
  places: number[]
  /** The one of them whose answers give the mark. */
  counted?: number
  lateness?: Lateness | undefined
  mark: Mark
  /** What the mark does to their row of a gradebook. */
  cell?: GradebookCell
}

/** A submission that is surely a student's, with the overrides that apply if it counts. */
export interface Candidate {
  place: number
  result: StudentResult
  overrides: Override[]
  isGroupWork: boolean
}

export function recordOfSubmission({ place, result, overrides }: Candidate, { assignment }: ClassPlan): StudentRecord {
  const { student, people } = result
  const lateness = latenessOf(result, undefined, assignment)
  const name = (people?.length === 1 && people[0]?.name) || student
  return { name, places: [place], counted: place, lateness, mark: markOf(result, overrides, assignment, lateness) }
}

/** Of several submissions the best counts, unless one of them has no mark. */
export function recordOfMember(member: Member, candidates: readonly Candidate[], plan: ClassPlan): StudentRecord {
  const places = candidates.map(({ place }) => place)
  const { isGroupWork, ...best } = candidates
    .map(({ place, result, overrides, isGroupWork: isShared }) => {
      const lateness = latenessOf(result, member, plan.assignment)
      const mark = markOf(result, overrides, plan.assignment, lateness)
      return { counted: place, lateness, mark, isGroupWork: isShared }
    })
    .reduce((a, b) => ((b.mark.points ?? Infinity) > (a.mark.points ?? Infinity) ? b : a))
  return entered({ name: member.name, member, places, ...best }, isGroupWork, plan)
}

/** One who has no work, or none that is surely theirs. Only an override can give them a mark. */
export function recordWithoutWork(
  member: Member,
  places: number[],
  reason: Reason,
  overrides: readonly Override[],
  plan: ClassPlan,
): StudentRecord {
  const record = { name: member.name, member, places, mark: markOf(reason, overrides, plan.assignment) }
  return overrides.length > 0 ? entered(record, false, plan) : record
}

/** A mark that the gradebook will not get is no mark anywhere else either. */
function entered(record: StudentRecord & { member: Member }, isGroupWork: boolean, plan: ClassPlan): StudentRecord {
  const cell = gradebookCell(record.member, record.mark, isGroupWork, plan.roster as Roster, plan.assignment.maxPoints)
  return { ...record, cell, mark: cell.refusal ? withheld(record.mark, cell.refusal) : record.mark }
}

export function haveSamePoints(a: Mark, b: Mark): boolean {
  return a.points === b.points && a.challenges.every(({ points }, at) => points === b.challenges[at]?.points)
}
