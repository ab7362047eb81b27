import { errorMessage } from '../../core/base/errors.ts'
import { count, listOf } from '../../core/base/words.ts'
import { lettersOf } from '../../core/finder/file-names.ts'
import { answersAmong } from '../../core/finder/find.ts'
import type { MatchedFiles } from '../../core/finder/match.ts'
import { chooseAnswer, identityOf, isUnattempted } from '../../core/grading/attempt.ts'
import type { Answer } from '../../core/model/answer.ts'
import type { Suite, SuiteChallenge } from '../../suite/types.ts'
import type { Assignment } from '../assignment/assignment.ts'
import { filesOf, type Student } from '../students/find.ts'
import { checkLabels } from '../students/label.ts'
import { historiesOf, type TimedAnswer } from './answer-times.ts'
import type { Identity, Remark } from './types.ts'

/** What Canvas and Moodle make of work that was typed in, or given as a link. */
const TEXT_ENTRY = /^(text|link|onlinetext)\.html$/

const NO_ANSWER = 'No answer to this assignment was found.'

/** What one student handed in. */
export interface Work {
  identity: Identity
  /** In the order of the assignment's challenges. */
  answers: (Answer | undefined)[]
  /** For each challenge, the other attempts that must be graded before the mark is sure. */
  rivals?: Answer[][]
  /** Whether a rival that earns more takes the answer's place. Otherwise it puts the mark in doubt. */
  takesBest?: boolean
  /** For each challenge, its attempts by time. Absent where lateness goes by the last upload. */
  histories?: TimedAnswer[][] | undefined
  remarks?: Remark[]
  /** Set where an archive that could not be opened may hold a better answer to any challenge that is not passed. */
  unread?: Remark | undefined
  warnings: string[]
  /** Why nothing could be read, through a fault of the grader's. */
  fault?: string
}

interface Setting extends Pick<Assignment, 'title' | 'attempts'> {
  suite: Suite
  challenges: readonly SuiteChallenge[]
  maxKib: number
}

export async function workOf(student: Student, identity: Identity, setting: Setting): Promise<Work> {
  const { suite, challenges, maxKib, title, attempts } = setting
  const ids = challenges.map(({ id }) => id)
  const assigned = suite.entries.filter((entry) => ids.includes(entry.id))
  let found: MatchedFiles
  let labels: Awaited<ReturnType<typeof checkLabels>>
  try {
    const files = await filesOf(student, maxKib)
    found = await answersAmong(files, suite, { assigned, attempts })
    labels = await checkLabels(files.files, title, ids)
  } catch (error) {
    return {
      identity,
      answers: [],
      warnings: [],
      fault: `The grader failed to read the submission: ${errorMessage(error)}.`,
    }
  }

  const takesBest = attempts === 'best'
  const choices = challenges.map((challenge) => choiceFor(challenge, found, takesBest))
  const answers = choices.map(({ answer }) => answer)
  const isEmpty = answers.every((answer) => answer === undefined)
  // A receipt alone means that the work was typed into the system's text box.
  const isTypedIn = student.parts.every(({ upload }) => upload?.isReceipt)
  const doubts = unreadIn(found, answers, challenges, isTypedIn)
  if (isEmpty && doubts.length === 0 && found.sealed.length === 0) {
    doubts.push({ kind: 'no-answers', challenges: ids, detail: NO_ANSWER })
  }
  const remarks = [...labels.remarks, ...choices.flatMap(({ remark }) => remark ?? []), ...doubts]
  // Where it is not known which answers count, they may be in the last upload.
  const isInDoubt = remarks.some(({ kind }) => kind === 'unread' || kind === 'attempts')
  return {
    identity,
    answers,
    rivals: choices.map(({ rivals }) => rivals),
    takesBest,
    histories: isInDoubt ? undefined : historiesOf(student, found, challenges),
    remarks,
    unread: doubts.length > 0 ? undefined : unreadRemark(challenges, namesOf(found.sealed))[0],
    warnings: [...labels.warnings, ...found.warnings, ...(isEmpty ? [NO_ANSWER] : [])],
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

/** The challenges whose answers may be in a document, a text entry, or a last upload that could not be opened. */
function unreadIn(
  { sealed, leftovers }: MatchedFiles,
  answers: readonly (Answer | undefined)[],
  challenges: readonly SuiteChallenge[],
  isTypedIn: boolean,
): Remark[] {
  if (sealed.length > 0) return sealed.some(({ isLatest }) => isLatest) ? unreadRemark(challenges, namesOf(sealed)) : []
  if (leftovers.length === 0 && !isTypedIn) return []
  if (answers.every((answer) => !answer)) return unreadRemark(challenges, isTypedIn ? ['A text entry'] : leftovers)
  return lackingIn(answers, challenges).flatMap((challenge) => {
    const mayAnswer = (path: string): boolean =>
      TEXT_ENTRY.test(path) || lettersOf(path.replace(/.*\//, '')).includes(lettersOf(challenge.id))
    return unreadRemark([challenge], leftovers.filter(mayAnswer))
  })
}

function lackingIn(answers: readonly (Answer | undefined)[], challenges: readonly SuiteChallenge[]): SuiteChallenge[] {
  return challenges.filter((challenge, at) => {
    const answer = answers[at]
    return !answer || 'unreadable' in answer || isUnattempted(challenge, answer)
  })
}

function namesOf(sealed: MatchedFiles['sealed']): string[] {
  return sealed.map(({ file }) => (file === '.' ? 'A folder' : file))
}

function unreadRemark(challenges: readonly SuiteChallenge[], files: readonly string[]): Remark[] {
  const detail = `${listOf(files.slice(0, 5))} could not be graded.`
  return files.length > 0 ? [{ kind: 'unread', challenges: challenges.map(({ id }) => id), detail }] : []
}
