import { pathToFileURL } from 'node:url'
import type { Hover, Position, Range } from 'vscode-languageserver'
import { fenced, plainText } from '../../core/base/markdown.ts'
import { isSelfContained } from '../../core/grading/examination.ts'
import { PreparedChallenge } from '../../core/grading/prepared.ts'
import { answerProgram } from '../../core/grading/programs.ts'
import type { CaseOutline } from '../../core/inspect/outline.ts'
import { FILES } from '../../core/model/layout.ts'
import { LimitExceeded, type ProgramSpec } from '../../core/model/program.ts'
import type { CaseResult, ChallengeResult } from '../../core/model/result.ts'
import { summaryOf } from '../../core/report/challenge-text.ts'
import { isSettled, type Standing } from '../../practice/board.ts'
import type { Session } from '../../practice/session.ts'
import { casesPathOf } from '../../suite/select.ts'
import type { ChallengeEntry, SuiteChallenge } from '../../suite/types.ts'
import type { ChallengeState } from '../extension/protocol.ts'
import { caseMessage } from './diagnostics.ts'
import { Lines } from './ranges.ts'

export type Part = 'answer' | 'cases'

/** A visible case, and where it stands. */
export interface PlacedCase {
  name: string
  range: Range
  /** The code under test. */
  subject: Range
}

/** One challenge as an editor sees it. */
export class EditorChallenge {
  readonly session: Session
  readonly entry: ChallengeEntry
  /** The files that are open, by the editor's own spelling of their addresses. */
  readonly open = new Map<Part, string>()
  hintsShown = 0
  #placed: { key: object; cases: Promise<PlacedCase[]> } | undefined
  /** Cancels the questions about a text that has since changed. */
  #questions = new AbortController()

  constructor(session: Session, entry: ChallengeEntry) {
    this.session = session
    this.entry = entry
  }

  get standing(): Standing {
    return this.session.standing(this.entry)
  }

  get text(): string {
    const answer = this.session.answer(this.entry)
    return answer && 'text' in answer ? answer.text : ''
  }

  /** All that is known so far: the verdict, then its advice, then its causes. */
  get result(): ChallengeResult | undefined {
    const { result, verdict, details } = this.standing
    return result ? { ...result, causes: details?.causes ?? [] } : verdict
  }

  /** How the cases go. For a starter, that is known only with its details. */
  get cases(): CaseResult[] {
    const { result } = this
    return this.standing.details?.starterCases ?? result?.provisionalCases ?? result?.cases ?? []
  }

  /** The part that has the cases. */
  get casesPart(): Part {
    return casesPathOf(this.entry) === this.entry.templatePath ? 'answer' : 'cases'
  }

  get state(): ChallengeState {
    const { id, track } = this.entry
    const { challenge, fault } = this.standing
    const { result } = this
    return {
      ...{ id, track, title: challenge?.title ?? id, uri: this.uriOf('answer'), casesUri: this.uriOf(this.casesPart) },
      status: result?.status ?? (fault === undefined ? 'checking' : 'fault'),
      summary: result ? summaryOf(result) : (fault ?? 'checking'),
      points: result?.points ?? 0,
      maxPoints: challenge?.points ?? 0,
    }
  }

  async stateWithCases(): Promise<ChallengeState> {
    const { state, cases } = this
    const placeOf = pairWithPlaces(await this.placedCases())
    return {
      ...state,
      cases: cases.map((one) => ({
        ...{ name: one.name, passed: one.passed, range: placeOf(one)?.range },
        ...(one.passed ? {} : { message: caseMessage(one), expected: one.expected, actual: one.actual }),
      })),
    }
  }

  uriOf(part: Part): string {
    return (
      this.open.get(part) ?? pathToFileURL(part === 'answer' ? this.entry.templatePath : casesPathOf(this.entry)).href
    )
  }

  cancelQuestions(): void {
    this.#questions.abort()
    this.#questions = new AbortController()
  }

  /** Waits for the verdict on the present text. */
  async settled(): Promise<void> {
    await this.session.until(() => isSettled(this.standing) || this.standing.verdict !== undefined)
  }

  /** Waits for its details too, which only the challenge in focus gets. */
  async explained(): Promise<void> {
    if (!this.isExplained) this.session.goTo(this.entry)
    await this.session.until(
      () => this.isExplained || (this.session.current !== this.entry && isSettled(this.standing)),
    )
  }

  get isExplained(): boolean {
    return this.standing.details !== undefined || this.standing.fault !== undefined
  }

  /** Empty where the cases cannot be read. The verdict says why. */
  placedCases(): Promise<PlacedCase[]> {
    const { standing } = this
    const { challenge } = standing
    if (!challenge || (!isSelfContained(challenge) && this.cases.length === 0)) return Promise.resolve([])
    // A challenge with its own examiner may have its cases in the answer's file, where each edit moves them.
    const key = isSelfContained(challenge) ? challenge : standing
    if (this.#placed?.key !== key) {
      const cases = this.#placeCases(challenge).catch(() => {
        if (this.#placed?.key === key) this.#placed = undefined
        return []
      })
      this.#placed = { key, cases }
    }
    return this.#placed.cases
  }

  /** `type` is the code of the type that stands there, if it can be traced. */
  async hover(part: Part, at: Position, cancel?: AbortSignal): Promise<{ hover: Hover; type?: string } | undefined> {
    const signal = AbortSignal.any([this.#questions.signal, ...(cancel ? [cancel] : [])])
    const file = part === 'answer' ? FILES.template : FILES.visibleCases
    try {
      const challenge = await this.session.read(this.entry)
      const spec = await this.#programOf(challenge, signal)
      const lines = new Lines(spec.files[file] ?? '')
      const found = await this.session.grader.compiler.run(
        spec,
        (program) => program.hoverAt(file, lines.offsetAt(at), challenge.forbid),
        { signal },
      )
      if (!found) return undefined
      // The value comes first, as it is what the reader cannot see in the code.
      const parts = [...found.code.toReversed().map(fenced), plainText(found.documentation)]
      const contents = { kind: 'markdown', value: parts.filter(Boolean).join('\n\n') } as const
      return { hover: { contents, range: lines.rangeOf(found) }, ...(found.type ? { type: found.type } : {}) }
    } catch (error) {
      if (signal.aborted || error instanceof LimitExceeded) return undefined
      throw error
    }
  }

  async #programOf(challenge: SuiteChallenge, signal: AbortSignal): Promise<ProgramSpec> {
    const { text } = this
    const examined = isSelfContained(challenge)
      ? undefined
      : await this.session.grader.examine(challenge, text, { signal })
    return examined?.spec ?? answerProgram(challenge, text)
  }

  async #placeCases(challenge: SuiteChallenge): Promise<PlacedCase[]> {
    const { grader } = this.session
    if (!isSelfContained(challenge)) {
      const { cases, butForOwnChecks } = await grader.examine(challenge, this.text, { signal: this.#questions.signal })
      const found = butForOwnChecks?.cases ?? cases
      const outlines = found.map(({ outline }) => outline)
      return place(outlines, found[0]?.file.text ?? '')
    }
    const file = challenge.caseFiles.find(({ hidden }) => !hidden)
    if (!file) return []
    const { cases } = await grader.compiler.run(answerProgram(challenge, challenge.starter), (program) =>
      PreparedChallenge.of(challenge).outline(program, file),
    )
    return place(cases, file.text)
  }
}

function place(outlines: readonly CaseOutline[], text: string): PlacedCase[] {
  const lines = new Lines(text)
  return outlines.map((one) => ({
    name: one.name,
    range: lines.rangeOf(one),
    subject: lines.rangeOf(one.kind === 'equal' ? (one.comparisons[0]?.subject ?? one) : one),
  }))
}

/** Gives each visible case its place. Cases may share a name, so it must be asked about all of them, in order. */
export function pairWithPlaces(placed: readonly PlacedCase[]): (one: CaseResult) => PlacedCase | undefined {
  const left = [...placed]
  return ({ name, hidden }) => {
    const at = hidden ? -1 : left.findIndex((one) => one.name === name)
    return at < 0 ? undefined : left.splice(at, 1)[0]
  }
}
