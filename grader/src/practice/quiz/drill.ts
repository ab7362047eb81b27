import { TypedrillError } from '../../core/base/errors.ts'
import { count, printableLine, someOf } from '../../core/base/words.ts'
import { type DrillPlan, nextDue, planDrill, questionFor } from '../../core/learning/drill.ts'
import { traceOfReading } from '../../core/learning/make-questions.ts'
import { skippedTracks } from '../../core/learning/next.ts'
import { eventOfChoice, type Question, type ReadQuestion } from '../../core/learning/question.ts'
import {
  dueSentence,
  FORM_TITLES,
  heldBackSentences,
  MAY_HAVE_A_SLIP,
  NOTHING_DUE,
  NOTHING_TO_DRILL,
  scoreSentence,
  slipBehind,
} from '../../core/learning/wording.ts'
import { commandLine } from '../../core/report/style.ts'
import { templatesOf } from '../../submission/own.ts'
import { hasSolution } from '../../suite/course/solutions.ts'
import type { ChallengeEntry, SuiteChallenge } from '../../suite/types.ts'
import { progressOnDisk } from '../progress.ts'
import { recordTemplates } from '../record.ts'
import { askToEdit, type Outcome } from './edit.ts'
import { askToRead, prose, type Quiz, traceLines, verdictOn } from './quiz.ts'

/** `named` are the challenges that the learner chose, if any. Gives whether it came to its end. */
export async function drill(quiz: Quiz, named: readonly ChallengeEntry[] | undefined): Promise<boolean> {
  const { suite, history, dialogue, questionsOf } = quiz
  const plan = await planFor(quiz, named)
  const outcomes: Outcome[] = []
  // Each is chosen ahead, so that the count is true. It takes a compile for each of a few challenges.
  const turns: { challenge: SuiteChallenge; question: Question }[] = []
  for (const step of plan.steps) {
    const asked = turns.map(({ question }) => question)
    const question = questionFor(step, await questionsOf(step.challenge), history.read(), asked)
    if (question) turns.push({ challenge: suite.read(step.challenge), question })
  }
  if (turns.length === 0) {
    explainEmpty(quiz, named !== undefined || plan.steps.length > 0)
    return true
  }

  const challenges = count(new Set(turns.map(({ challenge }) => challenge)).size, 'challenge')
  const why = plan.due > 0 || named ? '' : ` ${NOTHING_DUE}`
  dialogue.say(prose(`${count(turns.length, 'question')} on ${challenges}.${why}`, dialogue.style))
  for (const [at, { challenge, question }] of turns.entries()) {
    const { colors } = dialogue.style
    const heading = colors.bold(`${at + 1} of ${turns.length}. ${FORM_TITLES[question.form]}`)
    dialogue.say([`${heading}  ${colors.dim(printableLine(challenge.id))}`])
    const outcome = await (question.form === 'read'
      ? read(quiz, challenge, question)
      : askToEdit(quiz, challenge, question))
    if (outcome === 'left') return false
    outcomes.push(outcome)
  }
  const due = nextDue(progressOnDisk(suite, history.read()), Date.now(), plan.heldBack)
  dialogue.say(prose(`${scoreSentence(outcomes)} ${dueSentence(due)}`, dialogue.style))
  return true
}

async function planFor(quiz: Quiz, named: readonly ChallengeEntry[] | undefined): Promise<DrillPlan<ChallengeEntry>> {
  const { suite, history, grader, dialogue, questionsOf, fingerprintsOf } = quiz
  const progress = progressOnDisk(suite, history.read())
  const unsolved = new Set(named?.filter((entry) => (progress.statusOf(entry) ?? 'passed') !== 'passed'))
  const isPassed = async (entry: ChallengeEntry): Promise<boolean> => {
    const startedAt = Date.now()
    const result = await grader.check(suite.read(entry), templatesOf(suite).answersTo(entry)[0])
    recordTemplates(suite, history, [result], startedAt)
    if (result.status !== 'passed') unsolved.add(entry)
    return result.status === 'passed'
  }
  const among = (named ?? suite.entries).filter(hasSolution)
  const plan = await planDrill(progress, { isPassed, among, questionsOf, fingerprintsOf })
  const skipped = skippedTracks(history.read())
  const withheld = (named ?? []).filter((entry) => unsolved.has(entry) && !skipped.has(entry.track)).map(({ id }) => id)
  const heldBack = named || plan.steps.length === 0 ? [...plan.heldBack] : []
  const first = withheld[0] ?? heldBack[0]?.[1][0]
  if (first === undefined) return plan
  const [are, them] = withheld.length === 1 ? ['is', 'it'] : ['are', 'them']
  const refusal = [
    withheld.length > 0
      ? `${someOf(withheld, 'challenge')} ${are} not solved yet, and a drill would give ${them} away.`
      : [],
    heldBackSentences(new Map(heldBack)),
  ]
    .flat()
    .join(' ')
  if (plan.steps.length === 0) {
    throw new TypedrillError(`${refusal} Begin with \`${commandLine(dialogue.style, 'watch', first)}\`.`)
  }
  dialogue.say(prose(`Left out: ${refusal}`, dialogue.style))
  return plan
}

function explainEmpty({ dialogue }: Quiz, hasChallenges: boolean): void {
  const { style } = dialogue
  if (hasChallenges) {
    throw new TypedrillError('There are no questions on those challenges: they need a solution and known mistakes.')
  }
  dialogue.say(prose(NOTHING_TO_DRILL, style), [
    `Solve one: ${commandLine(style, 'watch')}`,
    `Or skip what you know already: ${commandLine(style, 'place')}`,
  ])
}

async function read(
  { dialogue, history, grader }: Quiz,
  challenge: SuiteChallenge,
  question: ReadQuestion,
): Promise<Outcome> {
  const { style } = dialogue
  dialogue.say(prose(MAY_HAVE_A_SLIP, style).map(style.colors.dim))
  const chosen = await askToRead(dialogue, question)
  if (chosen === undefined) return 'left'
  const choice = chosen === 'unknown' ? undefined : chosen
  const event = eventOfChoice(question, choice, 'drill')
  history.add([event])
  dialogue.say(verdictOn(question, chosen, style))

  const trace = event.isRight ? undefined : await traceOfReading(grader.compiler, challenge, question)
  dialogue.say(traceLines(trace, question.code, style))
  const slip = slipBehind(question, choice)
  if (slip) dialogue.say(prose(slip, style).map(style.colors.cyan))
  return event.isRight ? 'right' : 'wrong'
}
