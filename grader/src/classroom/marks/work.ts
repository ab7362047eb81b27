import { causeOf } from '../../core/base/errors.ts'
import { count, listOf } from '../../core/base/words.ts'
import { lettersOf } from '../../core/finder/file-names.ts'
import { answersAmong } from '../../core/finder/find.ts'
import type { MatchedFiles } from '../../core/finder/match.ts'
import { chooseAnswer, identityOf, isUnattempted } from '../../core/grading/attempt.ts'
import type { Answer } from '../../core/model/answer.ts'
import type { Suite, SuiteChallenge } from '../../suite/types.ts'
import type { Assignment } from '../assignment/assignment.ts'
import { filesOf, type Student } from '../students/find.ts'
import type { Identity, Remark } from './types.ts'

/** What Canvas and Moodle make of work that was typed in, or given as a link. */
const TEXT_ENTRY = /^(text|link|onlinetext)\.html$/

/** What one student handed in. */
export interface Work {
  identity: Identity
  /** In the order of the assignment's challenges. */
  answers: (Answer | undefined)[]
  /** For each challenge, the other attempts that must be graded before the mark is sure. */
  rivals?: Answer[][]
  /** Whether a rival that earns more takes the answer's place. Otherwise it puts the mark in doubt. */
  takesBest?: boolean
  remarks?: Remark[]
  warnings: string[]
  /** Why nothing could be read, through a fault of the grader's. */
  fault?: string
}

interface Setting extends Pick<Assignment, 'attempts'> {
  suite: Suite
  challenges: readonly SuiteChallenge[]
  maxKib: number
}

export async function workOf(student: Student, identity: Identity, setting: Setting): Promise<Work> {
  const { suite, challenges, maxKib, attempts } = setting
  const assigned = suite.entries.filter((entry) => challenges.some(({ id }) => id === entry.id))
  let found: MatchedFiles
  try {
    found = await answersAmong(await filesOf(student, maxKib), suite, { assigned, attempts })
  } catch (error) {
    return {
      identity,
      answers: [],
      warnings: [],
      fault: `The grader failed to read the submission: ${causeOf(error)}.`,
    }
  }

  const takesBest = attempts === 'best'
  const choices = challenges.map((challenge) => choiceFor(challenge, found, takesBest))
  const answers = choices.map(({ answer }) => answer)
  const isEmpty = answers.every((answer) => answer === undefined)
  // A receipt alone means that the work was typed into the system's text box.
  const isTypedIn = student.parts.every(({ upload }) => upload?.isReceipt)
  const unread = unreadIn(found, answers, challenges, isTypedIn)
  return {
    identity,
    answers,
    rivals: choices.map(({ rivals }) => rivals),
    takesBest,
    remarks: [...choices.flatMap(({ remark }) => remark ?? []), ...unread],
    warnings: [...found.warnings, ...(isEmpty ? ['No answer to this assignment was found.'] : [])],
  }
}

function choiceFor(
  challenge: SuiteChallenge,
  found: MatchedFiles,
  takesBest: boolean,
): { answer: Answer | undefined; rivals: Answer[]; remark?: Remark } {
  const { surest, rivals, replaced } = found.attemptsAt(challenge)
  if (takesBest && surest.length > 1) return { answer: surest[0], rivals: surest.slice(1) }
  const answer = chooseAnswer(challenge, surest)
  const remark = (kind: Remark['kind'], detail: string): Remark => ({ kind, challenges: [challenge.id], detail })
  if (surest.length > 1 && new Set(surest.map(identityOf)).size > 1) {
    const names = [...new Set(surest.map(({ file }) => file))]
    const files = names.length > 1 ? listOf(names) : `${surest.length} uploads of ${names[0]}`
    return { answer, rivals: [], remark: remark('attempts', `Nothing tells which is the latest of ${files}.`) }
  }
  if (answer && 'unreadable' in answer && !answer.isOversized && found.sealed.length === 0) {
    return { answer, rivals: [], remark: remark('unread', answer.unreadable) }
  }
  if (replaced.length === 0) return { answer, rivals }
  const detail = `The latest upload, ${answer?.file}, counts in place of ${count(replaced.length, 'earlier one')}.`
  return { answer, rivals, remark: remark('resubmitted', detail) }
}

/** The challenges whose answers may be in something that could not be read. */
function unreadIn(
  { sealed, leftovers }: MatchedFiles,
  answers: readonly (Answer | undefined)[],
  challenges: readonly SuiteChallenge[],
  isTypedIn: boolean,
): Remark[] {
  if (sealed.length === 0 && leftovers.length === 0 && !isTypedIn) return []
  const lacking = challenges.filter((challenge, at) => {
    const answer = answers[at]
    return !answer || 'unreadable' in answer || isUnattempted(challenge, answer)
  })
  const remark = (some: readonly SuiteChallenge[], files: readonly string[]): Remark[] => {
    const detail = `${listOf(files.slice(0, 5))} could not be graded.`
    return some.length > 0 && files.length > 0 ? [{ kind: 'unread', challenges: some.map(({ id }) => id), detail }] : []
  }
  if (sealed.length > 0) {
    const files = sealed.map(({ file }) => (file === '.' ? 'A folder' : file))
    return remark(sealed.some(({ isLatest }) => isLatest) ? challenges : lacking, files)
  }
  if (answers.every((answer) => !answer)) return remark(challenges, isTypedIn ? ['A text entry'] : leftovers)
  return lacking.flatMap((challenge) => {
    const mayAnswer = (path: string): boolean =>
      TEXT_ENTRY.test(path) || lettersOf(path.replace(/.*\//, '')).includes(lettersOf(challenge.id))
    return remark([challenge], leftovers.filter(mayAnswer))
  })
}
