// Chooses what a drill asks. It needs no compiler.
import { once } from '../base/concurrency.ts'
import { eventsOf, type History, timeOf } from './history.ts'
import { type Listed, type Progress, skippedTracks } from './next.ts'
import type { Question, QuestionSource } from './question.ts'
import { type Recall, recallOf } from './schedule.ts'
import { shuffled } from './shuffle.ts'
import { type FingerprintSource, type SpoilerTest, spoilerTest } from './spoilers.ts'

/** With one edit to mend and one to write, about five minutes. */
const READINGS = 4
const READINGS_EACH = 2
const MAX_CHALLENGES = READINGS + 2
const LONGEST_FIRST: Question['form'][] = ['write', 'mend', 'read']
/** A slip weighs as much as this fall in the chance of remembering, for up to three of them. */
const SLIP_WEIGHT = 0.1

export interface DrillStep<Entry> {
  challenge: Entry
  form: Question['form']
  /** The learner's own known mistakes on it, the latest first. */
  mistakes: string[]
  /** Whether it is there because its track was skipped. Writing it would be solving it, which belongs in its template. */
  isSkipped: boolean
  /** Gives the other challenges whose answer a question shows, of those that are unsolved and not skipped, or yet to be written. */
  spoils: SpoilerTest
}

export interface DrillPlan<Entry> {
  /** Empty if nothing is solved or skipped. */
  steps: DrillStep<Entry>[]
  /** How many of its challenges are due. The rest are those likeliest to be forgotten. */
  due: number
  /** The challenges that were passed over because their questions all give others away, with the ids of those. */
  heldBack: Map<Entry, string[]>
}

export interface DrillOptions<Entry> {
  now?: number
  /** Grades an answer whose status is not known, and is asked only about the few that might be drilled. */
  isPassed?(challenge: Entry): Promise<boolean>
  /** The challenges to keep to. */
  among?: readonly Entry[] | undefined
  /** Without it, an answer to another challenge is known only by its name. */
  fingerprintsOf?: FingerprintSource<Entry>
  /** With it, a challenge that has no question that may be shown leaves its place to another. */
  questionsOf?: QuestionSource<Entry>
  /** Where making questions is slow: with it, they are asked for only if the solution gives another challenge away. */
  solutionOf?(challenge: Entry): Promise<string>
}

/** `progress` is of the whole course. A drill has nothing of a challenge that is unsolved and not skipped. */
export async function planDrill<Entry extends Listed>(
  { challenges, history, statusOf }: Progress<Entry>,
  options: DrillOptions<Entry> = {},
): Promise<DrillPlan<Entry>> {
  const { now = Date.now(), isPassed, among = challenges, fingerprintsOf, questionsOf, solutionOf } = options
  const skipped = skippedTracks(history)
  const recall = recallOf(history, now)
  // Those with nothing to tell them apart, such as the skipped ones, come from all over the course.
  const ranked = shuffled(among, ({ id }) => id)
    .map((challenge) => ({ challenge, status: statusOf(challenge), ...recall(challenge.id) }))
    .filter(({ challenge, status }) => status === 'passed' || status === undefined || skipped.has(challenge.track))
    .sort((a, b) => urgencyOf(b, b.status, now) - urgencyOf(a, a.status, now))

  const unsolved = new Set(challenges.filter((one) => statusOf(one) !== 'passed' && !skipped.has(one.track)))
  const checked = new Map<Entry, Promise<boolean>>()
  const isSolved = async (one: Entry): Promise<boolean> => {
    const status = statusOf(one)
    const passes = status ? status === 'passed' : await once(checked, one, async () => (await isPassed?.(one)) === true)
    if (passes) unsolved.delete(one)
    return passes
  }

  const chosen: (Omit<DrillStep<Entry>, 'form'> & { isDue: boolean })[] = []
  const heldBack = new Map<Entry, string[]>()
  for (const { challenge, mistakes, due = now } of ranked) {
    if (chosen.length === MAX_CHALLENGES) break
    const isSkipped = !(await isSolved(challenge))
    if (isSkipped && !skipped.has(challenge.track)) continue
    const spoils: SpoilerTest = (question) =>
      spoilerTest([...unsolved], fingerprintsOf, fingerprintsOf?.(challenge))(question)
    const solution = await solutionOf?.(challenge)
    const isSafe =
      solution !== undefined && spoils({ form: 'write', id: challenge.id, key: '', code: '', solution }).length === 0
    const questions = isSafe ? [] : ((await questionsOf?.(challenge)) ?? [])
    // An answer that has not been checked yet may turn out to pass.
    const atRisk = new Set(questions.flatMap(spoils))
    for (const one of unsolved) if (atRisk.has(one.id)) await isSolved(one)
    const spoilt = questions.map(spoils)
    if (spoilt.length > 0 && spoilt.every((ids) => ids.length > 0)) heldBack.set(challenge, [...new Set(spoilt.flat())])
    else chosen.push({ challenge, mistakes, isSkipped, spoils, isDue: due <= now })
  }

  const toMend = chosen.find(({ mistakes }) => mistakes.length > 0) ?? chosen[0]
  const solved = chosen.filter(({ isSkipped }) => !isSkipped)
  const toWrite = solved.find((one) => one !== toMend) ?? solved[0]
  const edited = chosen.filter((one) => one === toMend || one === toWrite)
  const inTurn = [...chosen.filter((one) => !edited.includes(one)), ...edited]
  const toRead = Array.from({ length: READINGS_EACH }, () => inTurn).flat()
  const stepsOf = (form: Question['form'], some: readonly (typeof toMend)[]): DrillStep<Entry>[] =>
    some.flatMap((one) =>
      one
        ? [{ challenge: one.challenge, form, mistakes: one.mistakes, isSkipped: one.isSkipped, spoils: one.spoils }]
        : [],
    )
  const showing = [...stepsOf('read', toRead.slice(0, READINGS + Number(!toWrite))), ...stepsOf('mend', [toMend])]
  return {
    steps: withWriting(showing, stepsOf('write', [toWrite])[0], fingerprintsOf),
    due: chosen.filter(({ isDue }) => isDue).length,
    heldBack,
  }
}

/** Writing is from memory: it comes before any other step on its challenge, and no step before it shows its answer. */
function withWriting<Entry extends Listed>(
  steps: DrillStep<Entry>[],
  writing: DrillStep<Entry> | undefined,
  fingerprintsOf: FingerprintSource<Entry> | undefined,
): DrillStep<Entry>[] {
  if (!writing) return steps
  if (steps.some(({ challenge }) => challenge === writing.challenge)) return [writing, ...steps]
  const givesAway = spoilerTest([writing.challenge], fingerprintsOf)
  return [
    ...steps.map((step) => ({ ...step, spoils: (one: Question) => [...step.spoils(one), ...givesAway(one)] })),
    writing,
  ]
}

/** What is due comes first, then what has never been drilled, then the rest. */
function urgencyOf({ due, chance, slips }: Recall, status: string | undefined, now: number): number {
  const ofSlips = Math.min(slips, 3) * SLIP_WEIGHT
  if (due !== undefined) return (due <= now ? 6 : slips > 0 ? 4 : 0) + (1 - chance) + ofSlips
  return (status === 'passed' || status === undefined ? 3 : 2) + ofSlips
}

/**
 * The question for a step, of its challenge's: one on the learner's own mistake, or else the one asked longest ago.
 * Where there is none of the step's form, a shorter form stands in. `asked` has those of this drill so far.
 */
export function questionFor<Entry>(
  { form, mistakes, isSkipped, spoils }: DrillStep<Entry>,
  questions: readonly Question[],
  history: History,
  asked: readonly Question[] = [],
): Question | undefined {
  const replies = eventsOf(history, 'reply')
  const lastAsked = ({ id, key }: Question): number => {
    const reply = replies.findLast((one) => one.id === id && one.question === key)
    return reply ? timeOf(reply) : 0
  }
  const isOwn = (question: Question): boolean =>
    (question.form === 'read' ? question.choices : [question]).some((one) => mistakes.includes(one.mistake?.name ?? ''))
  const earlier = asked.filter(({ id }) => id === questions[0]?.id)
  // The reply to one question must not be the reply to the next.
  const isRepeat = (question: Question): boolean =>
    earlier.some(
      (one) =>
        one.key === question.key || (one.form === 'read' && question.form === 'read' && one.case === question.case),
    )
  const isSeen = ({ code }: Question): boolean => earlier.some((one) => one.code === code)
  const choices = (question: Question): number => (question.form === 'read' ? question.choices.length : 0)
  const forms = LONGEST_FIRST.slice(LONGEST_FIRST.indexOf(form))
  return questions
    .filter((one) => forms.includes(one.form) && !isRepeat(one) && !(isSkipped && one.form === 'write'))
    .filter((one) => spoils(one).length === 0)
    .sort(
      (a, b) =>
        forms.indexOf(a.form) - forms.indexOf(b.form) ||
        Number(isOwn(b)) - Number(isOwn(a)) ||
        Number(isSeen(a)) - Number(isSeen(b)) ||
        lastAsked(a) - lastAsked(b) ||
        choices(b) - choices(a) ||
        // A right answer can be read from its name alone.
        Number(!a.mistake) - Number(!b.mistake),
    )[0]
}

/** When the next of the challenges that may be drilled falls due. Undefined if none has a date. */
export function nextDue<Entry extends Listed>(
  { challenges, history, statusOf }: Progress<Entry>,
  now: number = Date.now(),
  heldBack: DrillPlan<Entry>['heldBack'] = new Map(),
): number | undefined {
  const [skipped, recall] = [skippedTracks(history), recallOf(history, now)]
  const open = challenges.filter((one) => statusOf(one) === 'passed' || skipped.has(one.track))
  const dates = open.flatMap((one) => (heldBack.has(one) ? [] : (recall(one.id).due ?? [])))
  return dates.length > 0 ? Math.min(...dates) : undefined
}
