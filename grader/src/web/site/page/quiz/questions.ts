// Questions are made in the browser when they are needed, so they add nothing to a site's files or to its build.
import { once } from '../../../../core/base/concurrency.ts'
import type { Question, QuestionSource } from '../../../../core/learning/question.ts'
import type { ChallengeSummary } from '../../content.ts'
import type { GraderClient } from '../../grader/client.ts'
import { currentGrader } from '../state/checking.ts'
import { load } from '../state/course.ts'

/** By client, since one that has been replaced never replies. */
const made = new WeakMap<GraderClient, Map<string, Promise<readonly Question[]>>>()

export const questionsOf: QuestionSource<ChallengeSummary> = async (summary) => {
  if (!summary.hasSolution) return []
  const client = currentGrader()
  const known = made.get(client) ?? new Map()
  made.set(client, known)
  return once(known, summary.id, async () => client.ask('questions', { challenge: (await load(summary)).challenge }))
}

export function fingerprintsOf({ fingerprints }: ChallengeSummary): number[] {
  return fingerprints
}
