import { listOf } from '../../core/base/words.ts'
import { matchRoster, type RosterMatch } from '../roster/match/match.ts'
import { withoutCopyMark } from '../roster/match/names.ts'
import type { Member, Roster } from '../roster/types.ts'
import { type Placing, placingOf } from './cell.ts'
import { type Mark, markOf } from './mark.ts'
import { type ReviewItem, reviewOfOverrides, reviewOfWork } from './review.ts'
import { reviewOfMatch } from './roster-check.ts'
import type { ClassPlan, Override, StudentResult } from './types.ts'

/** A member's own mark, and what it does to their row. */
export interface Entry extends Placing {
  member: Member
  mark: Mark
}

/** How one submission stands. */
export interface Standing {
  /** What the teacher calls its student or group. */
  name: string
  mark: Mark
  late: boolean
  /** For those of the roster whose work it is. */
  entries: Entry[]
}

/** Gives each submission and each row of the roster a mark, and lists all that needs the teacher's eye. */
export class Ledger {
  readonly match: RosterMatch | undefined
  readonly #plan: ClassPlan
  readonly #overrides = new Map<Member | number | undefined, Override[]>()
  readonly #entries = new Map<Member, Entry>()
  readonly #review: ReviewItem[] = []
  readonly #names: Set<string>

  constructor(plan: ClassPlan) {
    const { roster, students, assignment, overrides = [] } = plan
    this.#plan = plan
    this.#names = new Set(students.map(({ student }) => student))
    this.match = roster && matchRoster(roster, students, assignment.attempts === 'best')
    for (const row of overrides) {
      const key = 'member' in row.target ? roster?.members[row.target.member] : row.target.submission
      this.#overrides.set(key, [...(this.#overrides.get(key) ?? []), row])
    }
  }

  /** Whether a member has overrides that no submission's feedback can show: theirs is shared, or they have none. */
  isApart(member: Member): boolean {
    const [place = -1] = this.match?.places.get(member) ?? []
    return this.#overrides.has(member) && this.match?.members[place]?.length !== 1
  }

  add(result: StudentResult, place: number): Standing {
    const members = this.match?.members[place] ?? []
    const markFor = (member?: Member): Mark =>
      markOf(
        result,
        [place, ...(member ? [member] : [])].flatMap((key) => this.#overrides.get(key) ?? []),
        this.#plan.assignment,
      )
    const isGroupWork = Boolean(this.match?.owners[place]?.isGroup)
    const entries = members.map((member) => this.#entryOf(member, markFor(member), isGroupWork))
    const mark = markFor(members.length === 1 ? members[0] : undefined)
    const name = nameOf(result, members, isGroupWork)
    const lateness = members.map(({ state }) => state?.late).find(Boolean)
    const late = result.late || lateness !== undefined

    const original = withoutCopyMark(result.submittedAs)
    const isCopy =
      (members.length > 0 || !this.match) && original !== result.student && !result.lms && this.#names.has(original)
    const items: ReviewItem[] = [
      ...reviewOfWork(result, mark),
      ...reviewOfOverrides(mark.overrides),
      ...(late ? [{ kind: 'late' as const, ...(lateness ? { detail: lateness } : {}) }] : []),
      ...(isCopy
        ? [{ kind: 'resubmitted' as const, detail: `${result.student} may be a second try of ${original}.` }]
        : []),
    ]
    this.#review.push(...items.map((item) => ({ ...item, student: name, submission: result.student })))
    for (const entry of entries) {
      // Of several submissions the best counts, unless one of them has no mark.
      const earlier = this.#entries.get(entry.member)?.mark.points
      const isBetter = earlier === undefined || (earlier !== null && (entry.mark.points ?? Infinity) > earlier)
      if (isBetter) this.#entries.set(entry.member, entry)
    }
    return { name, mark, late, entries }
  }

  /** After the last submission: each row of the roster, and the whole review. */
  close(): { entries: Entry[]; review: ReviewItem[] } {
    const { roster, students, assignment, warnings } = this.#plan
    const entries = (roster?.members ?? []).map((member): Entry => {
      const overrides = this.#overrides.get(member)
      const mark = markOf(undefined, overrides ?? [], assignment)
      const without = overrides ? this.#entryOf(member, mark, false) : { member, mark, points: null, review: [] }
      return this.#entries.get(member) ?? without
    })
    const ofRows = entries.flatMap(({ member, mark, review }) => {
      const [place = -1] = this.match?.places.get(member) ?? []
      const own = this.isApart(member) ? reviewOfOverrides(mark.overrides) : []
      return [...review, ...own].map((item) => ({
        ...item,
        student: member.name,
        submission: students[place]?.student,
      }))
    })
    const settled = new Set(entries.flatMap(({ member, points }) => (points === null ? [] : [member])))
    const review: ReviewItem[] = [
      ...(roster?.notices ?? []).map((detail) => ({ kind: 'roster' as const, detail })),
      ...warnings.map((detail) => ({ kind: 'class' as const, detail })),
      ...(this.match ? reviewOfMatch(this.match, students, settled) : []),
      ...ofRows,
      ...this.#review,
    ]
    return { entries, review }
  }

  #entryOf(member: Member, mark: Mark, isGroupWork: boolean): Entry {
    const { roster, assignment } = this.#plan
    return { member, mark, ...placingOf(member, mark, isGroupWork, roster as Roster, assignment.maxPoints) }
  }
}

function nameOf({ student, people }: StudentResult, members: readonly Member[], isGroupWork: boolean): string {
  const names = listOf(members.map(({ name }) => name))
  if (members.length === 0) return (people?.length === 1 && people[0]?.name) || student
  return isGroupWork && (people?.length ?? 0) < 2 ? `${student} (${names})` : names
}
