import { listOf } from '../../core/base/words.ts'
import { matchRoster, type RosterMatch } from '../roster/match/match.ts'
import { withoutCopyMark } from '../roster/match/names.ts'
import type { Member } from '../roster/types.ts'
import { withEarlierMarks } from './earlier-marks.ts'
import { type Reason, withheld } from './mark.ts'
import { type Candidate, recordOfMember, recordOfSubmission, recordWithoutWork, type StudentRecord } from './record.ts'
import { type ReviewItem, reviewOfLateness, reviewOfOverrides, reviewOfWork } from './review.ts'
import { reviewOfMatch, whyAmbiguous } from './roster-check.ts'
import type { ClassPlan, Override, StudentResult } from './types.ts'

/** A submission, with the mark of those whose work it is. */
export interface Standing extends Pick<StudentRecord, 'name' | 'counted' | 'lateness' | 'mark'> {
  place: number
  /** Its student, or each member of its group. Empty if it could be the work of several. */
  records: StudentRecord[]
}

const NOT_SUBMITTED: Reason = { kind: 'not-submitted', detail: 'No submission is theirs.' }

/** Settles each student once, and lists all that needs the teacher's eye. */
export class Ledger {
  readonly match: RosterMatch | undefined
  readonly #plan: ClassPlan
  readonly #overrides = new Map<Member | number | undefined, Override[]>()
  readonly #records = new Map<Member | number, StudentRecord>()
  /** For each submission, the members whose it may be. */
  readonly #claimants = new Map<number, Member[]>()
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
    for (const member of roster?.members ?? []) {
      for (const place of this.#placesOf(member)) {
        this.#claimants.set(place, [...(this.#claimants.get(place) ?? []), member])
      }
    }
  }

  /** The last submission that must be graded before this one's students can be settled. */
  lastNeededFor(place: number): number {
    return Math.max(place, ...(this.#claimants.get(place) ?? []).flatMap((member) => this.#placesOf(member)))
  }

  /** Settles the students of some submissions, by their places. They must be all that those students handed in. */
  settle(results: ReadonlyMap<number, StudentResult>): { records: StudentRecord[]; standings: Standing[] } {
    const records: StudentRecord[] = []
    const standings = [...results].map(([place, result]) => {
      const candidate = this.#candidate(place, result)
      for (const owner of this.#claimants.get(place) ?? [place]) {
        if (this.#records.has(owner)) continue
        const record =
          typeof owner === 'number' ? recordOfSubmission(candidate, this.#plan) : this.#recordOf(owner, results)
        this.#records.set(owner, record)
        records.push(record)
      }
      const standing = this.#standingOf(candidate)
      this.#review.push(...this.#reviewOf(standing, result))
      return standing
    })
    return { records, standings }
  }

  /** After the last submission: every record, the roster's first and in its order, and the whole review. */
  close(): { records: StudentRecord[]; review: ReviewItem[] } {
    const { roster, students, warnings } = this.#plan
    const members = (roster?.members ?? []).map((member) => this.#records.get(member) ?? this.#recordOf(member))
    const ofRows = members.flatMap(({ name, member, places, counted = places[0] ?? -1, mark, cell }) => {
      // The overrides of a submission's only student are listed with the submission.
      const isApart = this.#overrides.has(member) && !places.some((place) => this.#isOnly(member, place))
      const items = [...(cell?.review ?? []), ...(isApart ? reviewOfOverrides(mark, this.#plan) : [])]
      return items.map((item) => ({ ...item, student: name, submission: students[counted]?.student }))
    })
    const marked = new Set(members.flatMap(({ member, mark }) => (member && mark.points !== null ? [member] : [])))
    const review: ReviewItem[] = [
      ...(roster?.notices ?? []).map((detail) => ({ kind: 'roster' as const, detail })),
      ...warnings.map((detail) => ({ kind: 'class' as const, detail })),
      ...(this.match ? reviewOfMatch(this.match, students, marked) : []),
      ...ofRows,
      ...this.#review,
    ]
    return {
      records: [...members, ...[...this.#records.values()].filter(({ member }) => !member)],
      review: withEarlierMarks(review, members, this.#plan),
    }
  }

  #placesOf(member: Member): number[] {
    return this.match?.places.get(member) ?? this.match?.doubts.get(member)?.places ?? []
  }

  #isOnly(member: Member | undefined, place: number): boolean {
    const authors = this.match?.authors[place] ?? []
    return authors.length === 1 && authors[0] === member
  }

  #overridesOf(...keys: (Member | number | undefined)[]): Override[] {
    return keys.flatMap((key) => (key === undefined ? [] : (this.#overrides.get(key) ?? [])))
  }

  #candidate(place: number, result: StudentResult, member?: Member): Candidate {
    const isGroupWork = Boolean(this.match?.owners[place]?.isGroup)
    return { place, result, overrides: this.#overridesOf(place, member), isGroupWork }
  }

  #recordOf(member: Member, results?: ReadonlyMap<number, StudentResult>): StudentRecord {
    const places = this.#placesOf(member)
    const doubt = this.match?.doubts.get(member)
    if (results && !doubt) {
      const candidates = places.map((place) => this.#candidate(place, results.get(place) as StudentResult, member))
      return recordOfMember(member, candidates, this.#plan)
    }
    const own = places.filter((place) => this.match?.authors[place]?.includes(member))
    const reason = doubt ? whyAmbiguous(member, doubt, this.#plan.students) : NOT_SUBMITTED
    return recordWithoutWork(member, places, reason, this.#overridesOf(...own, member), this.#plan)
  }

  #standingOf(candidate: Candidate): Standing {
    const { place, result, isGroupWork } = candidate
    const owners = this.#claimants.has(place) ? (this.match?.authors[place] ?? []) : [place]
    const records = owners.flatMap((owner) => this.#records.get(owner) ?? [])
    const [only] = records
    const names = listOf(records.map(({ name }) => name))
    const isNamedGroup = isGroupWork && only?.member && (result.people?.length ?? 0) < 2
    const name = isNamedGroup ? `${result.student} (${names})` : names || result.student
    // A group is shown the mark of a member who has no override of their own, which the others must not see.
    const plain = records.length === 1 ? records : records.filter(({ member }) => !this.#overrides.has(member))
    const typical = plain.find(({ mark }) => mark.points !== null) ?? plain[0]
    if (typical) return { ...typical, name, place, records }
    const own = recordOfSubmission(candidate, this.#plan)
    const isGiven = records.some(({ counted, mark }) => counted === place && mark.computed !== null)
    if (isGiven) return { ...own, name, place, records }
    const reason = only?.mark.reason ?? { kind: 'ambiguous', detail: 'It is not known whose work counts.' }
    return { name, place, records, lateness: own.lateness, mark: withheld(own.mark, reason) }
  }

  #reviewOf({ name, place, counted, lateness, mark, records }: Standing, result: StudentResult): ReviewItem[] {
    const original = withoutCopyMark(result.submittedAs)
    const isMatched = !this.match || records.some(({ member, counted: any }) => member && any !== undefined)
    const isCopy = isMatched && original !== result.student && !result.lms && this.#names.has(original)
    // A student's mark is listed once, however many submissions they have.
    const isMain = place === (counted ?? records[0]?.places[0] ?? place)
    const items: ReviewItem[] = [
      ...reviewOfWork(result, mark),
      ...(isMain
        ? [...reviewOfOverrides(mark, this.#plan), ...reviewOfLateness(lateness, mark, this.#plan.assignment)]
        : []),
      ...(isCopy
        ? [{ kind: 'resubmitted' as const, detail: `${result.student} may be a second try of ${original}.` }]
        : []),
    ]
    return items.map((item) => ({ ...item, student: name, submission: result.student }))
  }
}
