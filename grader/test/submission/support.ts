import { chooseAnswer } from '../../src/core/grading/attempt.ts'
import { findAnswers } from '../../src/submission/find.ts'
import { challenge, course, folder } from '../support/files.ts'

/** The answer that is chosen for each of these challenges, and the warnings. */
export async function matchIn(dir, ids = ['pick', 'omit']) {
  const assigned = course.entries.filter(({ id }) => ids.includes(id))
  const { answersTo, warnings } = await findAnswers(course, dir, { assigned })
  const chosen = assigned.map((entry) => [entry.id, chooseAnswer(challenge(entry.id), answersTo(entry))])
  return { ...Object.fromEntries(chosen), warnings }
}

export const match = (files, ids?) => matchIn(folder(files), ids)
