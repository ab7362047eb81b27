import { posix } from 'node:path'
import { compareText } from '../core/base/words.ts'
import { FILES } from '../core/model/layout.ts'
import { isNamedAsCases, keyOf, type Label, labelOf, linkedNumber } from './labels.ts'
import { isDeclarationFile, type Place, type Repository } from './repository.ts'
import { casesStartIn, testsItself } from './single-file.ts'

/** An answer that has cases. */
export interface Question extends Place {
  label: Label
  /** The collection's number for it, where that can be told. */
  number: number | undefined
  /** The file of its cases. Without one, they are in the answer's own file. */
  casesPath: string | undefined
}

/** The questions of a repository by number, and the files that are part of none. */
export function questionsIn(repository: Repository): { questions: Question[]; passedOver: string[] } {
  const paths = repository.paths.filter((path) => !isDeclarationFile(path))
  const pairs = pairsAmong(repository, paths)
  const paired = new Set([...pairs].flat())
  const templateFolders = new Set([...pairs.keys()].filter(isTemplate).map(posix.dirname))
  const singles = paths.filter((path) => {
    // Other files beside a template and its cases are the learner's notes.
    if (paired.has(path) || templateFolders.has(posix.dirname(path))) return false
    const text = repository.textOf(path)
    if (labelOf(path).sureNumber === undefined) return testsItself(text ?? '')
    // A file that cannot be read is kept, so that grading can say why.
    return text === undefined || (isNamedAsCases(path) ? testsItself(text) : casesStartIn(text) !== undefined)
  })

  const answers = [...pairs.keys(), ...singles].map((path) => ({ path, label: labelOf(path) }))
  // The collection has no question 1.
  const isOwnCount = answers.some(({ label }) => label.numbers[0] === 1)
  const questions = answers.map(({ path, label }): Question => {
    const short = isOwnCount || label.numbers.length !== 1 ? undefined : label.numbers[0]
    const number = label.sureNumber ?? linkedNumber(repository.textOf(path) ?? '') ?? short
    return { repository, path, label, number, casesPath: pairs.get(path) }
  })
  const rankOf = ({ number = 1e6, casesPath }: Question): number => number * 2 + (casesPath ? 0 : 1)
  return {
    questions: questions.sort((a, b) => rankOf(a) - rankOf(b) || compareText(a.path, b.path)),
    passedOver: paths.filter((path) => !paired.has(path) && !singles.includes(path)),
  }
}

export function isTemplate(path: string): boolean {
  return posix.basename(path).toLowerCase() === FILES.template
}

/** The file of cases for each answer that has one. */
function pairsAmong(repository: Repository, paths: readonly string[]): Map<string, string> {
  const answers = paths.filter((path) => !isNamedAsCases(path) || isTemplate(path))
  const byKey = new Map<string, string[]>()
  for (const path of answers) byKey.set(keyOf(path), [...(byKey.get(keyOf(path)) ?? []), path])
  const isUsual = (path: string): boolean => posix.basename(path).toLowerCase() === FILES.visibleCases
  const cases = paths.filter((path) => isNamedAsCases(path) && !isTemplate(path))
  const pairs = new Map<string, string>()
  for (const path of cases.sort((a, b) => Number(isUsual(b)) - Number(isUsual(a)))) {
    const beside = (): string[] => answers.filter((one) => posix.dirname(one) === posix.dirname(path))
    const sameKey = byKey.get(keyOf(path))
    const near = sameKey ?? beside()
    const templates = near.filter(isTemplate)
    const own = templates.filter((one) => posix.dirname(one) === posix.dirname(path))
    const others = near.filter((one) => (sameKey || near.length === 1) && !testsItself(repository.textOf(one) ?? ''))
    for (const answer of [own, templates, others].find((some) => some.length > 0) ?? []) {
      if (!pairs.has(answer)) pairs.set(answer, path)
    }
  }
  return pairs
}
