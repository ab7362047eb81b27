// The cases, in VS Code's Testing view.
import * as vscode from 'vscode'
import { type Course, pathOf } from './course.ts'
import type { Grader } from './grader.ts'
import type { CaseState, ChallengeState } from './protocol.ts'
import { rangeOf } from './ranges.ts'

/** Makes the view at the first challenges, so that other projects never get one. */
export function showCases(course: Course, grader: Grader, disposables: vscode.Disposable[]): void {
  let view: CasesView | undefined
  course.onListed(() => {
    if (!view && course.challenges.length > 0) {
      view = new CasesView(course, grader)
      disposables.push(view.controller)
    }
    view?.list()
  })
  course.onChanged((challenge) => view?.follow(challenge))
}

class CasesView {
  readonly controller = vscode.tests.createTestController('typedrill', 'typedrill')
  readonly #course: Course
  readonly #grader: Grader
  readonly #items = new Map<ChallengeState, vscode.TestItem>()
  /** What each challenge last showed, since the same news may come twice. */
  readonly #shown = new WeakMap<ChallengeState, string>()
  readonly #profile: vscode.TestRunProfile

  constructor(course: Course, grader: Grader) {
    this.#course = course
    this.#grader = grader
    this.#profile = this.controller.createRunProfile('Check', vscode.TestRunProfileKind.Run, (request, token) =>
      this.#run(request, token),
    )
    this.controller.resolveHandler = async (item) => {
      const challenge = [...this.#items].find(([, one]) => one === item)?.[0]
      if (item && challenge && item.children.size === 0) this.#listCases(item, await this.#check(challenge))
    }
  }

  list(): void {
    const { controller } = this
    this.#items.clear()
    controller.items.replace(
      this.#course.tracks.map(({ key, name, challenges }, at) => {
        const track = inOrder(controller.createTestItem(key, name), at)
        for (const [place, one] of challenges.entries()) {
          const item = inOrder(controller.createTestItem(one.id, one.title, vscode.Uri.file(pathOf(one.uri))), place)
          item.canResolveChildren = true
          track.children.add(item)
          this.#items.set(one, item)
        }
        return track
      }),
    )
  }

  /** Keeps the results of an open challenge up to date, with no run asked for. */
  follow(challenge: ChallengeState): void {
    const item = this.#items.get(challenge)
    if (!item) return
    item.label = challenge.title
    const news = JSON.stringify([challenge.status, challenge.cases])
    if (this.#shown.get(challenge) === news) return
    this.#shown.set(challenge, news)
    if (challenge.cases?.length) this.#listCases(item, challenge)
    if (!challenge.cases || challenge.status === 'unattempted') {
      this.controller.invalidateTestResults(item)
      return
    }
    // As a continuous run, it opens no panel while the learner types.
    const request = new vscode.TestRunRequest([item], undefined, this.#profile, true, true)
    const run = this.controller.createTestRun(request, challenge.title, false)
    report(run, item, challenge)
    run.end()
  }

  async #run(request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> {
    const run = this.controller.createTestRun(request)
    try {
      for (const [challenge, item] of this.#items) {
        const isAsked = request.include?.some((one) => [item, item.parent].includes(one) || one.parent === item) ?? true
        const isLeftOut = request.exclude?.some((one) => [item, item.parent].includes(one))
        if (!isAsked || isLeftOut || token.isCancellationRequested) continue
        // Among many, a starter is passed over, as `npm start` does.
        if (
          challenge.status === 'unattempted' &&
          (!request.include || request.include.some((one) => one === item.parent))
        ) {
          run.skipped(item)
          continue
        }
        const state = await this.#check(challenge)
        if (state.cases?.length) this.#listCases(item, state)
        report(run, item, state)
      }
    } finally {
      run.end()
    }
  }

  #check({ uri }: ChallengeState): Promise<ChallengeState> {
    return this.#grader.ask('typedrill.check', { uri })
  }

  #listCases(item: vscode.TestItem, { cases = [], casesUri }: ChallengeState): void {
    const uri = vscode.Uri.file(pathOf(casesUri))
    item.children.replace(
      cases.map(({ name, range }, at) => {
        const child = item.children.get(String(at)) ?? this.controller.createTestItem(String(at), name, uri)
        return Object.assign(inOrder(child, at), {
          label: name,
          range: range && rangeOf(range),
          description: range ? '' : 'hidden',
        })
      }),
    )
  }
}

function inOrder(item: vscode.TestItem, at: number): vscode.TestItem {
  item.sortText = String(at).padStart(5, '0')
  return item
}

function report(run: vscode.TestRun, item: vscode.TestItem, { status, summary, cases = [] }: ChallengeState): void {
  for (const [id, child] of item.children) {
    const one = cases[Number(id)]
    if (!one) run.skipped(child)
    else if (one.passed) run.passed(child)
    else run.failed(child, messageOf(one))
  }
  // Otherwise it takes its state from its cases.
  const isByCases = cases.length > 0 && ['passed', 'failed', 'unattempted'].includes(status)
  if (!isByCases) run.errored(item, new vscode.TestMessage(summary))
}

function messageOf({ message = '', expected, actual }: CaseState): vscode.TestMessage {
  return expected === undefined || actual === undefined
    ? new vscode.TestMessage(message)
    : vscode.TestMessage.diff(`expected ${expected}, got ${actual}`, expected, actual)
}
