import { someOf } from '../../core/base/words.ts'
import type { Standing } from '../marks/ledger.ts'
import type { ReviewItem } from '../marks/review.ts'
import type { Identity } from '../marks/types.ts'
import { withoutCopyMark } from '../roster/match/names.ts'
import type { Fingerprint } from './fingerprints.ts'

/** What more students share than both of these is common knowledge, such as a line from the lecture. */
const COMMON = { students: 5, shareOfClass: 0.25 } as const

interface Author {
  /** The student or group. */
  student: string
  submission: string
  /** Equal for two submissions of one student. */
  identity: unknown
}

export function authorOf({ name, records: [record] }: Standing, { student, submittedAs, lms }: Identity): Author {
  // With no roster to tell by, `Jo (1)` is taken for a second try of `Jo`.
  return {
    student: name,
    submission: student,
    identity: record?.member ?? (lms ? student : withoutCopyMark(submittedAs)),
  }
}

/** Finds the submissions that share a fingerprint. It is for the teacher's eye, and changes no mark. */
export class Likeness {
  readonly #groups = new Map<string, { fingerprint: Fingerprint; authors: Map<unknown, Author> }>()
  #submissions = 0

  add(author: Author, fingerprints: readonly Fingerprint[]): void {
    this.#submissions++
    for (const fingerprint of fingerprints) {
      const { kind, challenge, key } = fingerprint
      const name = kind === 'solution' ? challenge : key
      const group = this.#groups.get(name) ?? { fingerprint, authors: new Map() }
      if (!group.authors.has(author.identity)) group.authors.set(author.identity, author)
      this.#groups.set(name, group)
    }
  }

  review(): ReviewItem[] {
    const most = Math.max(COMMON.students, this.#submissions * COMMON.shareOfClass)
    const items = new Map<string, ReviewItem>()
    for (const { fingerprint, authors } of this.#groups.values()) {
      const { kind, challenge } = fingerprint
      if (kind !== 'solution' && (authors.size < 2 || authors.size > most)) continue
      const shared = kind === 'solution' ? [] : [...authors.values()]
      for (const { student, submission } of authors.values()) {
        const others = shared.flatMap((one) => (one.submission === submission ? [] : one.student))
        // A comment of several lines is listed once.
        const name = JSON.stringify([submission, challenge, kind, others])
        if (!items.has(name))
          items.set(name, { kind: 'alike', student, submission, challenge, detail: describe(fingerprint, others) })
      }
    }
    return [...items.values()]
  }
}

function describe({ kind, excerpt }: Fingerprint, others: readonly string[]): string {
  if (kind === 'solution') return 'It is the reference solution, apart from comments and layout.'
  const names = someOf(others, 'student')
  return kind === 'comment' ? `The same comment as ${names}: "${excerpt}"` : `The same wrong answer as ${names}.`
}
