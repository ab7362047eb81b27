// Chooses what to take from work that was done elsewhere. The terminal and the page only write what this gives.
import { errorMessage } from '../base/errors.ts'
import { count, someOf } from '../base/words.ts'
import type { Catalogue, CatalogueEntry } from '../finder/catalogue.ts'
import { entryNamed } from '../finder/file-names.ts'
import { answersAmong } from '../finder/find.ts'
import type { SubmittedFile, SubmittedFiles } from '../finder/submitted-files.ts'
import { isUnattempted } from '../grading/attempt.ts'
import { exportedNames, normalizedTokens, topLevelNames } from '../inspect/tokens.ts'
import type { Answer, ReadAnswer } from '../model/answer.ts'
import type { Challenge } from '../model/challenge.ts'
import { FILES, idOf, STARTER_BLOCK } from '../model/layout.ts'
import { type History, mergeHistories, parseHistory } from './history.ts'

type Starter = Pick<Challenge, 'starter'>

export interface ImportedAnswer extends ReadAnswer {
  id: string
  /** The different attempts that match the challenge just as well, and were not chosen. */
  others: ReadAnswer[]
}

export interface ImportPlan {
  /** To be written in place of what the learner has, in course order. */
  answers: ImportedAnswer[]
  /** The challenges whose answer the learner has already. */
  unchanged: string[]
  /** How many starters were passed over. */
  starters: number
  /** All of the source's history, to be merged with the learner's. Undefined if it has none. */
  history: History | undefined
  /** A sentence on each thing that was left behind. */
  warnings: string[]
}

export interface ImportOptions {
  /** What the learner has now. */
  ownAnswerTo(entry: CatalogueEntry): Answer | undefined
  /** The name of the folder that the files' paths are from. */
  folder?: string | undefined
}

const COURSE_TEMPLATE = /(?:^|\/)challenges\/[^/]+\/([^/]+)\/template\.ts$/

/** For the history to be found, `source` must have been made with `HISTORY_FILE` as its extra file. */
export async function planImport(
  source: SubmittedFiles,
  catalogue: Catalogue,
  { ownAnswerTo, folder }: ImportOptions,
): Promise<ImportPlan> {
  const { files, foreign, starters } = await withoutForeignTemplates(source.files, catalogue)
  const found = await answersAmong({ ...source, files }, catalogue, { folder, purpose: 'imported' })
  const plan: ImportPlan = { answers: [], unchanged: [], starters, history: undefined, warnings: [] }
  const warnings = new Set(found.warnings)
  const unexported = new Set<string>()

  for (const entry of catalogue.entries) {
    const { id } = entry
    const challenge = catalogue.read(entry)
    const own = ownAnswerTo(entry)
    const attempts: ReadAnswer[] = []
    for (const answer of found.answersTo(entry)) {
      if (!('text' in answer)) warnings.add(answer.unreadable)
      else if (isStarter(challenge, answer, own)) plan.starters++
      else if (isOfAnotherCourse(id, answer)) unexported.add(answer.file)
      else attempts.push(answer)
    }
    const chosen = attempts.at(-1)
    if (!chosen) continue
    const others = attempts.filter(({ text }) => text !== chosen.text)
    if (attempts.some(({ text }) => text === textOf(own))) plan.unchanged.push(id)
    else plan.answers.push({ id, file: chosen.file, text: chosen.text, others })
  }

  if (unexported.size > 0) warnings.add(`Not imported, for lack of an export: ${someOf([...unexported], 'file')}.`)
  if (foreign.length > 0)
    warnings.add(`Not imported, as there is no such challenge here: ${someOf(foreign, 'answer')}.`)
  const history = await historyIn(source, (warning) => warnings.add(warning))
  return { ...plan, history, warnings: [...warnings] }
}

/** Those that do not pass, and would replace an answer that does. They are taken only if the learner insists. */
export async function setbacksAmong(
  answers: readonly ImportedAnswer[],
  ownAnswerTo: (id: string) => Answer | undefined,
  passes: (id: string, answer: ReadAnswer) => Promise<boolean>,
): Promise<ImportedAnswer[]> {
  const setbacks: ImportedAnswer[] = []
  for (const answer of answers) {
    const own = ownAnswerTo(answer.id)
    if (own && 'text' in own && (await passes(answer.id, own)) && !(await passes(answer.id, answer)))
      setbacks.push(answer)
  }
  return setbacks
}

export function keptSentence({ id, file }: ImportedAnswer): string {
  return `Kept your ${id}: it passes, and ${file} does not.`
}

/** Whether there is nothing of the learner's in it, not even a comment. A formatter may have been over it. */
export function isUntouched({ starter }: Starter, answer: Answer | undefined): boolean {
  const bare = (text: string): string => text.replace(/[\s;,'"]/g, '')
  if (!answer) return true
  return 'text' in answer && ['', bare(starter)].includes(bare(answer.text)) && isUnattempted({ starter }, answer)
}

/** A starter with notes in it is worth having, but not in place of any work. */
function isStarter(challenge: Starter, answer: ReadAnswer, own: Answer | undefined): boolean {
  if (!isUnattempted(challenge, answer)) return !COURSE_TEMPLATE.test(answer.file) && isStub(answer.text)
  return isUntouched(challenge, answer) || !(isUntouched(challenge, own) || textOf(own) === answer.text)
}

/** The starter of a type-challenges fork, which comes with nothing to compare it with. */
function isStub(text: string): boolean {
  return topLevelNames(text).length === 1 && normalizedTokens(text).endsWith(' = any')
}

/** With no export it could never pass here, so it is taken only from where the site or a clone keeps an answer. */
function isOfAnotherCourse(id: string, { file, text }: ReadAnswer): boolean {
  return !COURSE_TEMPLATE.test(file) && file.split('/').at(-1) !== `${id}.ts` && exportedNames(text).length === 0
}

function textOf(answer: Answer | undefined): string | undefined {
  return answer && 'text' in answer ? answer.text : undefined
}

/**
 * Another copy of the course may have challenges that this one lacks, or other starters. The finder knows neither, so
 * it would take such a starter for an attempt, and give a template to any challenge that has the same export.
 */
async function withoutForeignTemplates(
  all: readonly SubmittedFile[],
  catalogue: Catalogue,
): Promise<{ files: SubmittedFile[]; foreign: string[]; starters: number }> {
  const byPath = new Map(all.map((file) => [file.path, file]))
  const sorted = { files: [] as SubmittedFile[], foreign: [] as string[], starters: 0 }
  for (const file of all) {
    const [, folder] = COURSE_TEMPLATE.exec(file.path) ?? []
    if (folder === undefined) {
      sorted.files.push(file)
      continue
    }
    const [entry, answer] = [entryNamed(catalogue, folder), await file.read()]
    const read = { ...file, read: async () => answer }
    const readme = byPath.get(file.path.slice(0, -FILES.template.length) + FILES.readme)
    const isOurStarter = entry && isUnattempted(catalogue.read(entry), answer)
    const starter = isOurStarter ? undefined : STARTER_BLOCK.exec(textOf(await readme?.read()) ?? '')?.[2]
    if (starter !== undefined && isUnattempted({ starter }, answer)) sorted.starters++
    else if (entry) sorted.files.push(read)
    else sorted.foreign.push(idOf(folder))
  }
  return sorted
}

async function historyIn({ extras }: SubmittedFiles, warn: (warning: string) => void): Promise<History | undefined> {
  const histories: History[] = []
  for (const { path, bytes } of extras) {
    try {
      const { history, damaged } = parseHistory(await bytes())
      if (damaged > 0) warn(`${path} has ${count(damaged, 'damaged line')}. The rest of it was read.`)
      histories.push(history)
    } catch (error) {
      // A history is never worth the answers beside it.
      warn(`${path} cannot be read: ${errorMessage(error)}.`)
    }
  }
  return histories.length > 0 ? mergeHistories(...histories) : undefined
}
