import { existsSync, utimesSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import { attemptsAt, checksumOf } from '../core/learning/attempts.ts'
import { HISTORY_FILE, type History, timeOf } from '../core/learning/history.ts'
import {
  type ImportedAnswer,
  type ImportPlan,
  isUntouched,
  planImport,
  setbacksAmong,
} from '../core/learning/import.ts'
import { type Answer, DEFAULT_MAX_KIB } from '../core/model/answer.ts'
import { isInside, realPath } from '../disk/paths.ts'
import { Grader } from '../runner/grader.ts'
import { isPresent, readAnswer } from '../submission/answer.ts'
import { StoredFiles } from '../submission/stored-files.ts'
import { selectEntry } from '../suite/select.ts'
import type { ChallengeEntry, Suite } from '../suite/types.ts'
import { refuseInstalled, replaceTemplate } from './reset.ts'

/** What a folder or a zip has for this suite. It changes nothing. */
export async function readImport(suite: Suite, source: string): Promise<ImportPlan> {
  refuseInstalled(suite)
  if (suite.refusals) {
    throw new TypedrillError(
      'A type-challenges folder has no templates to import into. Run this in a clone or a workspace.',
    )
  }
  if (existsSync(source) && isInside(realPath(source), realPath(suite.root))) {
    throw new TypedrillError(
      `${source} holds the challenges that you are importing into. Give the other folder, or the zip.`,
    )
  }
  const files = new StoredFiles(DEFAULT_MAX_KIB, HISTORY_FILE)
  await files.addSource(source)
  const ownAnswerTo = ({ id }: { id: string }): Answer | undefined => ownAnswer(suite, selectEntry(suite, id))
  return planImport(files, suite, { ownAnswerTo, folder: basename(resolve(source)) })
}

/** Grades the answers on both sides, to find the imported ones that would undo a pass. */
export async function findSetbacks(suite: Suite, answers: readonly ImportedAnswer[]): Promise<ImportedAnswer[]> {
  const grader = new Grader({ jobs: 1 }, [suite.root])
  try {
    return await setbacksAmong(
      answers,
      (id) => ownAnswer(suite, selectEntry(suite, id)),
      async (id, answer) => (await grader.check(suite.read(selectEntry(suite, id)), answer)).status === 'passed',
    )
  } finally {
    await grader.close()
  }
}

/** Gives the path of the backup, if there was any work to keep. */
export function writeImported(suite: Suite, { id, text }: ImportedAnswer, history: History): string | undefined {
  const challenge = suite.read(selectEntry(suite, id))
  const keep = !isUntouched(challenge, ownAnswer(suite, challenge))
  const backup = replaceTemplate(suite, challenge, text, { action: 'import', keep })
  // The latest work goes by the templates' times, and an import must not make every answer the latest.
  const attempt = attemptsAt(history, id).at(-1)
  const time = attempt?.answer === checksumOf(text) ? timeOf(attempt) : 0
  if (time > 0 && time < Date.now()) utimesSync(challenge.templatePath, new Date(), new Date(time))
  return backup
}

function ownAnswer({ root }: Suite, { templatePath }: ChallengeEntry): Answer | undefined {
  return isPresent(templatePath) ? readAnswer(root, templatePath) : undefined
}
