// Which challenge is open, and whose answer is in the editor.
import { batch, computed, signal } from '@preact/signals'
import { errorMessage } from '../../../../core/base/errors.ts'
import { clip, closeTo } from '../../../../core/base/words.ts'
import type { ChallengeSummary, TrackSummary } from '../../content.ts'
import { challengeNamed, challenges, type Loaded, load, manifest } from './course.ts'
import { historyRead } from './history.ts'
import { hashOf, readHash } from './link.ts'
import { notice } from './notice.ts'
import { nextOpen } from './progress.ts'
import { editShared, openShared, shared } from './shared.ts'
import { answerTo, isPassed, keepAnswer, settings } from './work.ts'

export type Reading = 'Task' | 'Lesson' | 'Cases' | 'Solution'

export const opened = signal<Loaded | undefined>()
export const loadFailure = signal<string | undefined>()
export const reading = signal<Reading>('Task')

export const text = computed((): string => {
  const challenge = opened.value?.challenge
  return challenge ? (shared.value ?? answerTo(challenge).value.text ?? challenge.starter) : ''
})

export function edit(answer: string): void {
  const challenge = opened.value?.challenge
  if (!challenge) return
  notice.value = undefined
  if (shared.value === undefined) keepAnswer(challenge, answer)
  else editShared(answer)
}

export function go({ id }: { id: string }): void {
  location.hash = hashOf({ id })
}

export function startRouting(): void {
  addEventListener('hashchange', follow)
  follow()
}

let turn = 0
let wasAtTrack = false

export async function follow(): Promise<void> {
  const mine = ++turn
  const { hash } = location
  const { id, answer, isDamaged } = readHash(hash)
  const named = challengeNamed(id)
  const track = named ? undefined : manifest.tracks.find((one) => one.id === id)
  const ofTrack = track && challengeOf(track)
  const known = named ?? ofTrack ?? challengeNamed(settings.value.last)
  if (!known) await historyRead
  if (mine !== turn) return
  const summary = known ?? nextOpen() ?? (challenges[0] as ChallengeSummary)
  if (!named && !track) history.replaceState(null, '', hashOf({ id: summary.id }))

  notice.value = undefined
  if (id !== '' && !named && !track) notice.value = notFound(id)
  else if (isDamaged) notice.value = { text: 'The answer in this link is damaged or cut short, so your own is shown.' }

  try {
    const [loaded] = await Promise.all([load(summary), historyRead])
    if (mine !== turn) return
    // Where the panes are stacked, the task is at the top and the way to it at the bottom.
    if (summary !== opened.value?.summary) scrollTo(0, 0)
    batch(() => {
      if (track || wasAtTrack || summary !== opened.value?.summary)
        reading.value = track && loaded.track.lesson ? 'Lesson' : 'Task'
      wasAtTrack = track !== undefined
      const left = opened.value?.summary
      opened.value = loaded
      if (openShared(loaded.challenge, hash, named && answer)) {
        const where = left === summary ? '' : `, in ${left?.title}`
        notice.value ??= { text: `Your changes to the shared answer are under “Earlier”${where}.` }
      }
      loadFailure.value = undefined
    })
    document.title = `${summary.title} · ${manifest.title}`
    settings.set({ last: summary.id })
  } catch (error) {
    if (mine === turn) loadFailure.value = `${summary.title} could not be loaded: ${errorMessage(error)}.`
  }
}

/** The first that is not passed. The history entry remembers it, so that Back returns to it after it is passed too. */
function challengeOf({ challenges: own }: TrackSummary): ChallengeSummary | undefined {
  const summary = own.find(({ id }) => id === history.state?.challenge) ?? own.find((one) => !isPassed(one)) ?? own[0]
  history.replaceState({ challenge: summary?.id }, '')
  return summary
}

function notFound(id: string): NonNullable<typeof notice.value> {
  const ids = challenges.map((one) => one.id)
  const owner = challenges.find(({ exports }) => exports.some((name) => name.toLowerCase() === id.toLowerCase()))
  const guess = owner?.id ?? closeTo(clip(id, 60), ids)
  const text = `There is no challenge called “${clip(id, 60)}” here.`
  return guess ? { text, action: { label: `Open ${guess}`, run: () => go({ id: guess }) } } : { text }
}
