import { type Connection, type Diagnostic, DiagnosticSeverity, type TextDocuments } from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { type EditorChallenge, type Part, pairWithPlaces } from './challenge.ts'
import type { ChallengeFile, Courses } from './courses.ts'
import { answerDiagnostics, caseMessage, diagnostic, exportRange } from './diagnostics.ts'
import { Lines } from './ranges.ts'

/** A pause in typing this long starts a check. */
export const PAUSE_MS = 100

/** Hands the text of an editor's files to their challenges, and publishes what comes of it. */
export class OpenFiles {
  readonly #connection: Connection
  readonly #documents: TextDocuments<TextDocument>
  readonly #courses: Courses
  readonly #files = new Map<string, Promise<ChallengeFile | undefined>>()
  /** What was last sent for each part of the challenges that have a file open. */
  readonly #published = new Map<EditorChallenge, Map<Part, { uri: string; json: string }>>()

  constructor(connection: Connection, documents: TextDocuments<TextDocument>, courses: Courses) {
    this.#connection = connection
    this.#documents = documents
    this.#courses = courses
  }

  /** Resolves once the challenge has the file's present text. */
  async at(uri: string): Promise<ChallengeFile | undefined> {
    return this.#files.get(uri)
  }

  /** For a file that has been opened, changed or closed. */
  update(uri: string): void {
    const before = this.#files.get(uri)
    const file = (before ?? this.#courses.fileAt(uri)).then((found) => {
      if (found) this.#take(found, uri)
      return found
    })
    if (this.#documents.get(uri)) this.#files.set(uri, file)
    else this.#files.delete(uri)
    file.catch((error) => this.#connection.console.error(String(error)))
  }

  /** A suite's new challenges may be among the files that are open. */
  lookAgain(): void {
    for (const [uri, file] of this.#files) {
      void file.then(async (found) => {
        if (found || this.#files.get(uri) !== file) return
        this.#files.delete(uri)
        this.update(uri)
      }, ignore)
    }
  }

  /** Publishes what is known of a challenge's present text. */
  async publish(challenge: EditorChallenge): Promise<void> {
    const { standing, result } = challenge
    if (challenge.open.size === 0 || (!result && standing.fault === undefined)) return
    const placeOf = pairWithPlaces(await challenge.placedCases())
    // An edit or a closing during that wait has outdated this.
    if (challenge.standing !== standing || challenge.open.size === 0) return
    const lines = new Lines(challenge.text)
    const fault = { severity: DiagnosticSeverity.Warning }
    const ofAnswer = challenge.result
      ? answerDiagnostics(challenge.result, lines)
      : [diagnostic(exportRange(lines), `There is no verdict. ${standing.fault}`, fault)]
    const ofCases = challenge.cases.flatMap((one) => {
      const place = placeOf(one)
      return place && !one.passed ? [diagnostic(place.subject, caseMessage(one))] : []
    })
    // A starter's cases come with its details.
    const hasCases = result?.status !== 'unattempted' || challenge.isExplained
    if (challenge.casesPart === 'answer') this.#send(challenge, 'answer', [...ofAnswer, ...ofCases])
    else {
      this.#send(challenge, 'answer', ofAnswer)
      // Until the learner has begun, failing cases are no news, and would only fill the list of problems.
      const isWanted = result?.status !== 'unattempted' || challenge.open.has('cases')
      if (hasCases) this.#send(challenge, 'cases', isWanted ? ofCases : [])
    }
    this.#explainAnother(challenge)
  }

  #take({ challenge, part }: ChallengeFile, uri: string): void {
    const { session, entry, open } = challenge
    const isEdit = open.has(part)
    if (this.#documents.get(uri)) open.set(part, uri)
    else open.delete(part)
    const textOf = (one: Part): string | undefined =>
      this.#documents
        .get(open.get(one) ?? '')
        ?.getText()
        .replace(/\r\n?/g, '\n')
    const { standing } = challenge
    session.setBuffers(entry, { answer: textOf('answer'), cases: textOf('cases') }, isEdit ? PAUSE_MS : 0)
    if (challenge.standing !== standing) challenge.cancelQuestions()
    const sent = this.#published.get(challenge) ?? new Map()
    if (open.size > 0) {
      this.#published.set(challenge, sent)
      // An editor is owed a reply to every change, even the same one again.
      for (const last of sent.values()) last.json = ''
      session.goTo(entry)
      return
    }
    this.#published.delete(challenge)
    for (const last of sent.values()) void this.#connection.sendDiagnostics({ uri: last.uri, diagnostics: [] })
  }

  #send(challenge: EditorChallenge, part: Part, diagnostics: Diagnostic[]): void {
    const sent = this.#published.get(challenge)
    const uri = challenge.uriOf(part)
    const version = this.#documents.get(uri)?.version
    const params = { uri, diagnostics, ...(version === undefined ? {} : { version }) }
    const [last, json] = [sent?.get(part), JSON.stringify(params)]
    if (last?.json === json) return
    // An editor may spell the address in its own way once it opens the file.
    if (last && last.uri !== uri) void this.#connection.sendDiagnostics({ uri: last.uri, diagnostics: [] })
    sent?.set(part, { uri, json })
    void this.#connection.sendDiagnostics(params)
  }

  /** Only the challenge in focus gets its causes, so the focus goes on to any open one that lacks them. */
  #explainAnother(done: EditorChallenge): void {
    const { session } = done
    if (session.current !== done.entry || !done.isExplained) return
    const waiting = [...this.#published.keys()].find((one) => one.session === session && !one.isExplained)
    if (waiting) session.goTo(waiting.entry)
  }
}

function ignore(): void {}
