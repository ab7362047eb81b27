// Which challenge is open, and whose answer is in the editor.
import { batch, computed, signal } from '@preact/signals'
import { causeOf } from '../../../../core/base/errors.ts'
import { clip, closeTo } from '../../../../core/base/words.ts'
import type { ChallengeSummary } from '../../content.ts'
import { challengeNamed, challenges, type Loaded, load, manifest } from './course.ts'
import { hashOf, readHash } from './link.ts'
import { notice } from './notice.ts'
import { answerTo, isPassed, keepAnswer, settings } from './work.ts'

export type Reading = 'Task' | 'Lesson' | 'Cases' | 'Solution'

export const opened = signal<Loaded | undefined>()
export const loadFailure = signal<string | undefined>()
export const reading = signal<Reading>('Task')
/** An answer from a link. It lives in the address, and never touches the reader's own. */
export const shared = signal<string | undefined>()

export const text = computed((): string => {
  const challenge = opened.value?.challenge
  return challenge ? (shared.value ?? answerTo(challenge).value.text ?? challenge.starter) : ''
})

let addressTimer: ReturnType<typeof setTimeout> | undefined

export function edit(answer: string): void {
  const challenge = opened.value?.challenge
  if (!challenge) return
  notice.value = undefined
  if (shared.value === undefined) return void keepAnswer(challenge, answer)
  shared.value = answer
  // Browsers ration changes to the address.
  clearTimeout(addressTimer)
  addressTimer = setTimeout(() => history.replaceState(null, '', hashOf({ id: challenge.id, answer })), 300)
}

export function go({ id }: { id: string }): void {
  location.hash = hashOf({ id })
}

/** The next challenge that has not been passed, going round to the start. */
export function nextOpen(after?: ChallengeSummary): ChallengeSummary | undefined {
  const at = after ? challenges.indexOf(after) : -1
  return [...challenges.slice(at + 1), ...challenges.slice(0, Math.max(at, 0))].find((one) => !isPassed(one))
}

export function startRouting(): void {
  addEventListener('hashchange', follow)
  follow()
}

let turn = 0

export async function follow(): Promise<void> {
  const mine = ++turn
  clearTimeout(addressTimer)
  const { id, answer, isDamaged } = readHash(location.hash)
  const named = challengeNamed(id)
  const track = manifest.tracks.find((one) => one.id === id)
  const ofTrack = track && (track.challenges.find((one) => !isPassed(one)) ?? track.challenges[0])
  const summary =
    named ?? ofTrack ?? challengeNamed(settings.value.last) ?? nextOpen() ?? (challenges[0] as ChallengeSummary)
  if (!named && !track) history.replaceState(null, '', hashOf({ id: summary.id }))

  notice.value = undefined
  if (id !== '' && !named && !track) notice.value = notFound(id)
  else if (isDamaged) notice.value = { text: 'The answer in this link is damaged or cut short, so your own is shown.' }

  try {
    const loaded = await load(summary)
    if (mine !== turn) return
    // Where the panes are stacked, the task is at the top and the way to it at the bottom.
    if (summary !== opened.value?.summary) scrollTo(0, 0)
    batch(() => {
      if (track || summary !== opened.value?.summary) reading.value = track && loaded.track.lesson ? 'Lesson' : 'Task'
      opened.value = loaded
      shared.value = named && answer
      loadFailure.value = undefined
    })
    document.title = `${summary.title} · ${manifest.title}`
    settings.set({ last: summary.id })
  } catch (error) {
    if (mine === turn) loadFailure.value = `${summary.title} could not be loaded: ${causeOf(error)}.`
  }
}

function notFound(id: string): NonNullable<typeof notice.value> {
  const ids = challenges.map((one) => one.id)
  const guess = closeTo(clip(id, 60), ids)
  const text = `There is no challenge called “${clip(id, 60)}” here.`
  return guess ? { text, action: { label: `Open ${guess}`, run: () => go({ id: guess }) } } : { text }
}
