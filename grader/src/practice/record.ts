import { eventsOfResult } from '../core/learning/attempts.ts'
import type { ChallengeResult } from '../core/model/result.ts'
import type { HistoryFile } from '../disk/history-file.ts'
import { portablePath } from '../disk/paths.ts'
import { templatesOf } from '../submission/own.ts'
import type { Suite } from '../suite/types.ts'
import { savedAt } from './progress.ts'

/** Adds the results of a suite's own templates to its history. `startedAt` is when their grading began. */
export function recordTemplates(
  suite: Suite,
  file: HistoryFile,
  results: readonly ChallengeResult[],
  startedAt: number,
): void {
  const attempted = results.filter(({ status }) => status !== 'unattempted')
  const entries = new Map(suite.entries.map((entry) => [portablePath(suite.root, entry.templatePath), entry]))
  const [history, now] = [file.read(), Date.now()]
  const events = attempted.flatMap((result) => {
    const entry = entries.get(result.file ?? '')
    const [answer] = entry ? templatesOf(suite).answersTo(entry) : []
    const time = (entry && savedAt(entry)) ?? now
    // The result of a template that was saved meanwhile is not of its present text.
    const isOutdated = Math.floor(time) > startedAt && time <= now
    return answer && 'text' in answer && !isOutdated ? eventsOfResult(history, answer.text, result, now, time) : []
  })
  file.add(events)
}
