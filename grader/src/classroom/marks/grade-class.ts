import { setImmediate } from 'node:timers/promises'
import { mapConcurrently } from '../../core/base/concurrency.ts'
import { count } from '../../core/base/words.ts'
import { bestAttemptFirst, scoreOf } from '../../core/grading/score.ts'
import type { Answer } from '../../core/model/answer.ts'
import type { ChallengeResult } from '../../core/model/result.ts'
import type { Grader } from '../../runner/grader.ts'
import type { SuiteChallenge } from '../../suite/types.ts'
import { Fingerprinter } from '../alike/fingerprints.ts'
import { firstHandedIn } from './answer-times.ts'
import type { GradedStudent, Remark, Ungraded } from './types.ts'
import { Verdicts } from './verdicts.ts'
import type { Work } from './work.ts'

/** A batch is all that is held in memory. It ends at whichever of these comes first. */
const BATCH = { answers: 4000, characters: 16_000_000 } as const

interface Outcome {
  verdict: ChallengeResult | Ungraded
  answer?: Answer | undefined
  remark?: Remark
  /** When the answer was first handed in. */
  time?: string | undefined
  withoutHints?: ChallengeResult
}

export interface ClassGrading {
  /** Called after each verdict. */
  onAnswer?: () => void
  /** Gives the students' own view of their wrong answers, where the assignment gives no hints. */
  hintless?: Grader | undefined
}

/** Grades students a batch at a time, and gives them back in order. */
export async function* gradeClass(
  works: AsyncIterable<Work>,
  challenges: readonly SuiteChallenge[],
  grader: Grader,
  { onAnswer, hintless }: ClassGrading = {},
): AsyncGenerator<GradedStudent> {
  const verdicts = new Verdicts(grader)
  const plainVerdicts = hintless && new Verdicts(hintless)
  const fingerprinter = new Fingerprinter(challenges)
  for await (const batch of batchesOf(works)) {
    // Challenge by challenge, because a compiler is quickest on the cases that it has just seen.
    const tasks = challenges.flatMap((challenge, at) => batch.map((work) => ({ challenge, work, at })))
    const outcomes = await mapConcurrently(tasks, grader.jobs * 2, async ({ challenge, work, at }) => {
      const outcome = await withTime(await outcomeOf(challenge, work, at, verdicts), challenge, work, at, verdicts)
      const shown = plainVerdicts ? await withoutHints(outcome, challenge, plainVerdicts) : outcome
      onAnswer?.()
      return shown
    })
    for (const [row, work] of batch.entries()) {
      yield gradedStudent(
        work,
        challenges.flatMap((_, at) => outcomes[at * batch.length + row] ?? []),
        fingerprinter,
      )
    }
  }
}

async function outcomeOf(challenge: SuiteChallenge, work: Work, at: number, verdicts: Verdicts): Promise<Outcome> {
  const { id } = challenge
  if (work.fault) return { verdict: { id, file: null, reason: work.fault } }
  const graded: { verdict: ChallengeResult; answer: Answer | undefined }[] = []
  for (const answer of [work.answers[at], ...(work.rivals?.[at] ?? [])]) {
    const verdict = await verdicts.on(challenge, answer)
    if ('reason' in verdict) return { verdict, answer }
    graded.push({ verdict, answer })
    if (verdict.status === 'passed') break
  }

  const [first] = graded as [(typeof graded)[number]]
  const [best = first] = graded.toSorted((a, b) => bestAttemptFirst(a.verdict, b.verdict))
  const rivals = work.rivals?.[at]?.length ?? 0
  if (work.takesBest && rivals > 0) {
    const detail = `${best.verdict.file} is the best of ${count(rivals + 1, 'attempt')}.`
    return { ...best, remark: { kind: 'resubmitted', challenges: [id], detail } }
  }
  if (best.verdict.points === first.verdict.points) return first
  const detail = `${best.verdict.file} would earn more than ${first.verdict.file}.`
  return { ...first, remark: { kind: 'attempts', challenges: [id], detail } }
}

async function withTime(
  outcome: Outcome,
  challenge: SuiteChallenge,
  { histories, takesBest = false }: Work,
  at: number,
  verdicts: Verdicts,
): Promise<Outcome> {
  const { verdict, answer } = outcome
  const history = histories?.[at]
  if (!history || !answer || 'reason' in verdict) return outcome
  const time = await firstHandedIn(challenge, { answer, points: verdict.points }, history, takesBest, verdicts)
  return { ...outcome, time }
}

async function withoutHints(outcome: Outcome, challenge: SuiteChallenge, verdicts: Verdicts): Promise<Outcome> {
  const { verdict, answer } = outcome
  if ('reason' in verdict) return outcome
  const plain =
    verdict.status === 'failed' || verdict.status === 'error' ? await verdicts.on(challenge, answer) : verdict
  return 'reason' in plain ? { ...outcome, verdict: plain } : { ...outcome, withoutHints: plain }
}

async function* batchesOf(works: AsyncIterable<Work>): AsyncGenerator<Work[]> {
  let batch: Work[] = []
  let characters = 0
  for await (const work of works) {
    batch.push(work)
    const timed = work.histories?.flat().map(({ answer }) => answer) ?? []
    for (const answer of new Set([...work.answers, ...(work.rivals?.flat() ?? []), ...timed]))
      characters += textOf(answer)?.length ?? 0
    // Reading never waits, so this is the progress bar's and Ctrl-C's turn.
    await setImmediate()
    if (batch.length * work.answers.length < BATCH.answers && characters < BATCH.characters) continue
    yield batch
    batch = []
    characters = 0
  }
  yield batch
}

function gradedStudent(
  { identity, warnings, remarks: known = [], unread }: Work,
  outcomes: Outcome[],
  fingerprinter: Fingerprinter,
): GradedStudent {
  const verdicts = outcomes.map(({ verdict }) => verdict)
  const challenges = verdicts.filter((verdict) => 'status' in verdict)
  const ungraded = verdicts.filter((verdict) => 'reason' in verdict)
  const score = ungraded.length > 0 ? null : scoreOf(challenges)
  const plain = outcomes.flatMap((outcome) => outcome.withoutHints ?? [])
  const fingerprints = outcomes.flatMap(({ verdict, answer }) =>
    'status' in verdict && answer && 'text' in answer ? fingerprinter.of(verdict, answer.text) : [],
  )
  const notPassed = challenges.flatMap(({ id, status }) => (status === 'passed' ? [] : id))
  const latest = outcomes
    .flatMap(({ time }) => time ?? [])
    .sort()
    .at(-1)
  const answeredAt = latest === identity.submittedAt || ungraded.length > 0 ? undefined : latest
  const detail = `The last upload, at ${identity.submittedAt}, adds nothing that counts, so the work is dated ${answeredAt}.`
  const remarks: Remark[] = [
    ...known,
    ...(unread && notPassed.length > 0 ? [{ ...unread, challenges: notPassed }] : []),
    ...outcomes.flatMap(({ remark }) => remark ?? []),
    ...(answeredAt ? [{ kind: 'resubmitted' as const, challenges: [], detail }] : []),
  ]
  return {
    result: {
      ...identity,
      ...(answeredAt ? { answeredAt } : {}),
      score,
      challenges,
      ungraded,
      ...(remarks.length > 0 ? { remarks } : {}),
      warnings,
    },
    answers: outcomes.map(({ answer }) => textOf(answer)),
    ...(plain.length > 0 ? { withoutHints: plain } : {}),
    ...(fingerprints.length > 0 ? { fingerprints } : {}),
  }
}

function textOf(answer: Answer | undefined): string | null {
  return answer && 'text' in answer ? answer.text : null
}
