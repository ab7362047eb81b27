// The verdict follows the text in the editor. Between times, answers that have no verdict yet get one.
import { batch, computed, effect, signal, untracked } from '@preact/signals'
import { errorMessage } from '../../../../core/base/errors.ts'
import { afterPause, pause } from '../../../../core/base/scheduling.ts'
import { isUnattempted } from '../../../../core/grading/attempt.ts'
import type { ChallengeResult } from '../../../../core/model/result.ts'
import type { ChallengeSummary, SiteChallenge } from '../../content.ts'
import { GraderClient } from '../../grader/client.ts'
import type { Loading } from '../../grader/protocol.ts'
import { challenges, home, type Loaded, load, manifest } from './course.ts'
import { opened, text } from './place.ts'
import { recordVerdict } from './recording.ts'
import { answerTo, isPassed, keepVerdict, needsCheck } from './work.ts'

/** A pause in typing this long starts a check. */
const PAUSE_MS = 200
const IDLE_MS = 1000

export type Check = { of: Loaded; text: string } & ({ result: ChallengeResult } | { failure: string })

export const loading = signal<Loading>({ stage: 'downloading', share: 0 })
export const grader = signal<GraderClient | undefined>()
const latest = signal<Check | undefined>()
const round = signal(0)

/** The last check of the open challenge. The text may have changed since. */
export const check = computed(() => (latest.value?.of === opened.value ? latest.value : undefined))
export const isCurrent = computed(() => check.value?.text === text.value)

export function startGrader(): void {
  grader.value?.close()
  loading.value = { stage: 'downloading', share: 0 }
  grader.value = new GraderClient(manifest, home, (stage) => {
    loading.value = stage
  })
}

/** None has been started if the first task could not be loaded. */
export function currentGrader(): GraderClient {
  if (!grader.peek()) startGrader()
  return grader.peek() as GraderClient
}

export function checkAgain(): void {
  batch(() => {
    latest.value = undefined
    round.value++
  })
}

/** For when answers have changed that are not in the editor. */
export function checkOthers(): void {
  round.value++
}

export function startChecking(): void {
  // Only once there is a task to read, which must not wait behind the compiler on a slow line.
  effect(() => {
    if (opened.value && !grader.peek()) untracked(startGrader)
  })
  effect(() => {
    const [client, of, answer] = [grader.value, opened.value, text.value, round.value]
    if (!client || !of) return
    // What fails in the background is tried again after the next check.
    return afterPause(check.peek() ? PAUSE_MS : 0, async (signal) => {
      await checkOpen(client, of, answer, signal)
      await pause(IDLE_MS, signal)
      await catchUp(client, signal)
    })
  })
}

function takeVerdict(summary: ChallengeSummary, text: string, result: ChallengeResult): void {
  keepVerdict(summary, text, result)
  recordVerdict(summary, text, result)
}

async function checkOpen(client: GraderClient, of: Loaded, text: string, signal: AbortSignal): Promise<void> {
  const show = (result: ChallengeResult): void => {
    latest.value = { of, text, result }
    takeVerdict(of.summary, text, result)
  }
  try {
    show(await client.ask('grade', { challenge: of.challenge, text }, { signal, onVerdict: show }))
  } catch (error) {
    if (!signal.aborted) latest.value = { of, text, failure: errorMessage(error) }
    throw error
  }
}

async function catchUp(client: GraderClient, signal: AbortSignal): Promise<void> {
  for (const summary of challenges.filter(needsCheck)) await checkStored(client, summary, signal)
}

/** Brings the verdict on a stored answer up to date, unless the compiler fails. */
export async function checkStored(
  client: GraderClient,
  summary: ChallengeSummary,
  signal?: AbortSignal,
): Promise<void> {
  const { challenge } = await load(summary)
  const { text } = answerTo(summary).value
  if (text === null || !needsCheck(summary)) return
  signal?.throwIfAborted()
  await verdictOnly(client, challenge, text, signal).then(
    (result) => takeVerdict(summary, text, result),
    () => {},
  )
}

/** Whether any text passes. It records nothing, and waits for the compiler only if that is not known. */
export async function passes(summary: ChallengeSummary, text: string): Promise<boolean> {
  const { challenge } = await load(summary)
  if (isUnattempted(challenge, { file: summary.id, text })) return false
  if (answerTo(summary).value.text === text && !needsCheck(summary)) return isPassed(summary)
  const client = currentGrader()
  const lost = new AbortController()
  // A worker that has not loaded, or has been replaced, never replies.
  const stopWatching = effect(() => {
    if (loading.value.stage !== 'failed' && grader.value === client) return
    lost.abort(new Error('the compiler is needed to see which of two answers passes, and it did not load'))
  })
  return (await verdictOnly(client, challenge, text, lost.signal).finally(stopWatching)).status === 'passed'
}

/** Stops the check at its verdict, since nobody is looking at its causes. */
function verdictOnly(
  client: GraderClient,
  challenge: SiteChallenge,
  text: string,
  signal: AbortSignal | undefined,
): Promise<ChallengeResult> {
  const enough = new AbortController()
  const stop = (): void => enough.abort(signal?.reason)
  return new Promise<ChallengeResult>((resolve, reject) => {
    const onVerdict = (result: ChallengeResult): void => {
      resolve(result)
      enough.abort()
    }
    signal?.throwIfAborted()
    signal?.addEventListener('abort', stop)
    client.ask('grade', { challenge, text }, { signal: enough.signal, onVerdict }).then(resolve, reject)
  }).finally(() => signal?.removeEventListener('abort', stop))
}
