// Questions are plain JSON, so they can be made when they are needed or when a site is built, and asked with no compiler.
import type { CaseResult } from '../model/result.ts'
import { eventOf, type HistoryEvent, type Reply } from './history.ts'

interface Asked {
  /** The challenge that it is made from. */
  id: string
  /** Names it among that challenge's questions, in the history. */
  key: string
  /** A right answer, a known mistake or the starter, with no comment that gives the reply away. */
  code: string
  /** The known mistake that `code` is. Its advice is for after the reply. */
  mistake?: { name: string; advice: string }
}

export interface Choice {
  type: string
  /** A known mistake that gives this type. Absent for the type that a right answer gives. */
  mistake?: { name: string; advice: string }
}

/** What does `expression` come to, after `code` and `given`? */
export interface ReadQuestion extends Asked {
  form: 'read'
  /** Declarations that the expression needs. */
  given: string[]
  expression: string
  choices: Choice[]
  /** The index of the one right choice. */
  right: number
  /** The name of the visible case that it is made from. It often says the reply, so it is not shown. */
  case: string
}

/** The learner edits `code`, and the edit is graded as an answer to the challenge. */
interface Edited extends Asked {
  /** The reference solution, which is shown on giving up. */
  solution: string
}

export interface MendQuestion extends Edited {
  form: 'mend'
  mistake: { name: string; advice: string }
  fails: CaseResult
}

/** From the starter, with the challenge's task. */
export interface WriteQuestion extends Edited {
  form: 'write'
}

export type EditQuestion = MendQuestion | WriteQuestion
export type Question = ReadQuestion | EditQuestion

/** How a host gets a challenge's questions: from `questionsOf`, or from a file. It may be asked twice for one. */
export type QuestionSource<Entry> = (challenge: Entry) => Promise<readonly Question[]>

/** The event for a choice, by its index. Undefined is "I don't know". */
export function eventOfChoice(
  question: ReadQuestion,
  chosen: number | undefined,
  during: Reply['during'],
  now: number = Date.now(),
): HistoryEvent & Reply {
  const isRight = chosen === question.right
  const mistake = isRight ? undefined : (question.mistake ?? question.choices[chosen ?? -1]?.mistake)
  return replyEvent(
    question,
    { during, isRight, choices: question.choices.length, ...(mistake && { mistake: mistake.name }) },
    now,
  )
}

/** The event for a question to mend or write, once the edit has passed or the learner has given up. */
export function eventOfEdit(question: EditQuestion, isRight: boolean, now: number = Date.now()): HistoryEvent & Reply {
  const mistake = isRight ? undefined : question.mistake
  return replyEvent(question, { during: 'drill', isRight, ...(mistake && { mistake: mistake.name }) }, now)
}

function replyEvent(
  { id, form, key }: Question,
  outcome: Pick<Reply, 'during' | 'isRight' | 'choices' | 'mistake'>,
  now: number,
): HistoryEvent & Reply {
  return eventOf({ kind: 'reply', id, form, question: key, ...outcome }, now) as HistoryEvent & Reply
}

/** Each file of code that a question may show, before or after the reply. */
export function codeShownBy(question: Question): string[] {
  return question.form === 'read' ? [listingOf(question)] : [question.code, question.solution]
}

/** The code that a reading question shows, as one file. */
export function listingOf({ code, given }: ReadQuestion): string {
  return [code, ...(given.length > 0 ? [given.join('\n')] : [])].join('\n\n')
}
