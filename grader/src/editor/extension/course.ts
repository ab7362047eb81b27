import * as vscode from 'vscode'
import type { ChallengeState, CourseState } from './protocol.ts'

export interface Track {
  key: string
  name: string
  /** That of its first challenge, for the commands of its row. */
  uri: string | undefined
  challenges: ChallengeState[]
}

export function pathOf(uri: string): string {
  return vscode.Uri.parse(uri).fsPath
}

/** What the server has said of the challenges. Each is one object for as long as it is listed, as trees need. */
export class Course {
  tracks: Track[] = []
  /** The first suite that `place` and `drill` work on. */
  rootWithQuestions: string | undefined
  readonly #suites = new Map<string, ChallengeState[]>()
  #byPath = new Map<string, ChallengeState>()
  readonly #listed = new vscode.EventEmitter<void>()
  readonly #changed = new vscode.EventEmitter<ChallengeState>()
  readonly onListed = this.#listed.event
  readonly onChanged = this.#changed.event

  get challenges(): ChallengeState[] {
    return [...this.#suites.values()].flat()
  }

  /** The paths of every template and file of cases. */
  get files(): string[] {
    return [...this.#byPath.keys()]
  }

  at(uri: vscode.Uri | string | undefined): ChallengeState | undefined {
    return uri === undefined ? undefined : this.#byPath.get(typeof uri === 'string' ? pathOf(uri) : uri.fsPath)
  }

  set({ root, hasQuestions, challenges }: CourseState): void {
    if (hasQuestions) this.rootWithQuestions ??= root
    this.#suites.set(root, challenges)
    this.#list()
  }

  update(news: ChallengeState): void {
    const known = this.at(news.uri)
    // The cases of an earlier text go, if the news has none.
    if (known) this.#changed.fire(Object.assign(known, { cases: undefined }, news))
  }

  clear(): void {
    this.#suites.clear()
    this.rootWithQuestions = undefined
    this.#list()
  }

  #list(): void {
    this.#byPath = new Map(this.challenges.flatMap((one) => [one.uri, one.casesUri].map((uri) => [pathOf(uri), one])))
    this.tracks = [...this.#suites].flatMap(([root, challenges]) =>
      [...new Set(challenges.map(({ track }) => track))].map((id) => ({
        key: `${root}/${id}`,
        name: id.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase()),
        uri: challenges.find(({ track }) => track === id)?.uri,
        challenges: challenges.filter(({ track }) => track === id),
      })),
    )
    this.#listed.fire()
  }
}
