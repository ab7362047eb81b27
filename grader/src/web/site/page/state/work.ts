// What the learner has done. docs/site.md describes these records: any change but an optional field needs a new format version.
import crc32 from 'crc-32'
import * as v from 'valibot'
import type { ChallengeResult, Status } from '../../../../core/model/result.ts'
import { MARKS } from '../../../../core/report/style.ts'
import type { ChallengeSummary, SiteChallenge } from '../../content.ts'
import { stored, storedById } from './storage.ts'

const MAX_EARLIER = 20
const TIME = v.pipe(v.number(), v.minValue(0), v.maxValue(Date.UTC(9999, 0)))

/**
 * `text` is null while it is the starter. `earlier` has what a reset, a link or a zip has replaced, the latest first.
 * `editedAt` is when the text was last typed in, unless it came whole from elsewhere.
 */
export const answerTo = storedById(
  'answer',
  v.object({
    text: v.nullable(v.string()),
    earlier: v.array(v.string()),
    editedAt: v.fallback(v.optional(TIME), undefined),
  }),
  { text: null, earlier: [] },
)

export const helpWith = storedById('help', v.object({ hints: v.number(), solution: v.boolean() }), {
  hints: 0,
  solution: false,
})

/** `of` stands for the text and the edition of the challenge that were checked. */
const verdictOn = storedById(
  'verdict',
  v.object({ status: v.picklist(Object.keys(MARKS) as Status[]), points: v.number(), of: v.string() }),
  { status: 'unattempted', points: 0, of: '' },
)

export const settings = stored(
  'settings',
  v.object({ theme: v.nullable(v.picklist(['light', 'dark'])), last: v.string(), name: v.string() }),
  { theme: null, last: '', name: '' },
)

export function keepAnswer(challenge: SiteChallenge, text: string): void {
  answerTo(challenge).set({ text: text === challenge.starter ? null : text, editedAt: Date.now() })
}

/** Puts a whole other text in an answer's place, and keeps the old one. */
export function replaceAnswer(challenge: SiteChallenge, text: string): void {
  const { text: old, earlier } = answerTo(challenge).value
  answerTo(challenge).set({
    text: text === challenge.starter ? null : text,
    earlier: pruned([old ?? '', ...earlier], text),
    editedAt: undefined,
  })
}

/** Adds a text to the earlier ones, in place of `outdated`. Gives false for one that is blank, or is the answer itself. */
export function keepEarlier(challenge: SiteChallenge, text: string, outdated: string): boolean {
  const { text: own, earlier } = answerTo(challenge).value
  const kept = pruned([text, ...earlier.filter((one) => one !== outdated)], own)
  if (kept[0] === text) answerTo(challenge).set({ earlier: kept })
  return kept[0] === text
}

function pruned(earlier: readonly string[], current: string | null): string[] {
  return [...new Set(earlier)].filter((one) => one.trim() !== '' && one !== current).slice(0, MAX_EARLIER)
}

const stampOf = ({ edition }: ChallengeSummary, text: string): string => `${edition}:${crc32.str(text) >>> 0}`

export function keepVerdict(summary: ChallengeSummary, text: string, { status, points }: ChallengeResult): void {
  if (answerTo(summary).value.text !== text) return
  const [kept, of] = [verdictOn(summary).value, stampOf(summary, text)]
  if (kept.of !== of || kept.status !== status) verdictOn(summary).set({ status, points, of })
}

export function needsCheck(summary: ChallengeSummary): boolean {
  const { text } = answerTo(summary).value
  return text !== null && verdictOn(summary).value.of !== stampOf(summary, text)
}

/** The last that is known. */
export function standingOf(summary: ChallengeSummary): { status: Status; points: number } {
  return answerTo(summary).value.text === null ? { status: 'unattempted', points: 0 } : verdictOn(summary).value
}

export function isPassed(summary: ChallengeSummary): boolean {
  return standingOf(summary).status === 'passed'
}
