// Which verdicts and hints go into the history.
import { computed, effect } from '@preact/signals'
import { Recorder } from '../../../../core/learning/recorder.ts'
import type { ChallengeResult } from '../../../../core/model/result.ts'
import type { ChallengeSummary } from '../../content.ts'
import { addEvents, ownHistory } from './history.ts'
import { opened } from './place.ts'
import { answerTo } from './work.ts'

export const recorder = new Recorder<ChallengeSummary>({ read: () => ownHistory.peek(), add: addEvents })

/** Only an answer that was written here is an attempt: one from a zip has its own history, and a link's is another's. */
export function recordVerdict(summary: ChallengeSummary, text: string, result: ChallengeResult): void {
  const { text: own, editedAt } = answerTo(summary).value
  if (own !== text || editedAt === undefined) return
  recorder.hear(summary, { text, result, savedAt: undefined, isInEditor: true, typedAt: editedAt })
}

export function startRecording(): void {
  const open = computed(() => opened.value?.summary)
  effect(() => {
    const summary = open.value
    if (!summary) return
    const own = computed(() => answerTo(summary).value.text)
    // The learner stopped at an answer that they then reset, but not at one that they typed on from.
    const stop = own.subscribe((text) => (text === null ? recorder.flush() : recorder.withdraw(summary)))
    return () => {
      stop()
      recorder.flush()
    }
  })
  // A phone gives no later word that a tab is closing.
  document.addEventListener('visibilitychange', () => document.hidden && recorder.flush())
  addEventListener('pagehide', () => recorder.flush())
}
