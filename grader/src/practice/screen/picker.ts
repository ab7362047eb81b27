import type { ChallengeEntry } from '../../suite/types.ts'
import type { Standing } from '../board.ts'
import type { Session } from '../session.ts'

export function statusWord({ result, fault }: Standing): string {
  return result?.status ?? (fault === undefined ? 'checking' : 'not graded')
}

/** The list of challenges, narrowed by what is typed. */
export class Picker {
  readonly #session: Session
  #query = ''
  #chosen: ChallengeEntry | undefined

  constructor(session: Session) {
    this.#session = session
    this.#chosen = session.current
  }

  get query(): string {
    return this.#query
  }

  /** Those that have every word of the query in their id, track, title, difficulty or status. */
  get matches(): ChallengeEntry[] {
    const words = this.#query.toLowerCase().split(' ')
    return this.#session.suite.entries.filter((entry) => {
      const standing = this.#session.standing(entry)
      const { title, difficulty } = standing.challenge ?? {}
      const text = [entry.id, entry.track, title, difficulty, statusWord(standing)].join(' ').toLowerCase()
      return words.every((word) => text.includes(word))
    })
  }

  get selected(): ChallengeEntry | undefined {
    const { matches } = this
    return matches.find((entry) => entry === this.#chosen) ?? matches[0]
  }

  search(query: string): void {
    this.#query = query
    const typed = query.trim().toLowerCase()
    const { matches } = this
    this.#chosen = matches.find(({ id }) => id === typed) ?? matches.find(({ id }) => id.startsWith(typed))
  }

  move(distance: number): void {
    const { matches, selected } = this
    const at = selected ? matches.indexOf(selected) : 0
    this.#chosen = matches[Math.max(0, Math.min(matches.length - 1, at + distance))]
  }
}
