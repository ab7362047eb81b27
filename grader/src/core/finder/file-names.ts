import { LABEL_FILE } from '../model/label.ts'
import { FILES, idOf } from '../model/layout.ts'
import type { Catalogue, CatalogueEntry } from './catalogue.ts'

const SOURCE_ENDING = /(?:(?:\.d)?\.(?:[cm]?ts|tsx|txt)(?: ?\(\d+\)|-\d+(?=\.))?){1,4}$/i
/** What browsers, file managers and Canvas add to a name that is already taken. */
const COPY_MARK = /(?: ?\(\d+\)|[-_ ]\d+|(?: - |[-_ ])copy)$/i
const CASE_FILE = /^(test-cases|hidden-cases|drawn-cases|console|.*\.config)$/
const REFERENCE_SOLUTION = /^((?:.*\/)?solutions\/)[^/]+\/[^/]+\/solution\.ts$/
const FURNITURE =
  /^(readme.*|licen[cs]e.*|(package|tsconfig|biome|npm-shrinkwrap).*\.json|.*\.(ya?ml|lock)|thumbs\.db|desktop\.ini)$/i

/** Whether a file may hold TypeScript, going by its name. */
export function isSource(path: string): boolean {
  return SOURCE_ENDING.test(path)
}

/** Whether its name says that it is a TypeScript module, which `notes.txt` and `pick.d.ts` do not. */
export function isModule(path: string): boolean {
  return /(?<!\.d)\.([cm]?ts|tsx)\b[^/]*$/i.test(path)
}

export function isZip(name: string): boolean {
  return /\.zip$/i.test(name)
}

export const ARCHIVE_ENDING = /\.(zip|rar|7z|tar|tgz|tar\.\w{2,3})$/i

/** A name as it is, then without each mark of a copy in turn: `pick (1)`, `pick`. */
export function stemsOf(name: string): string[] {
  let stem = name
    .slice(0, 255)
    .toLowerCase()
    .replace(SOURCE_ENDING, '')
    .replace(/\.zip$/, '')
    .trim()
  const stems = [stem]
  while (COPY_MARK.test(stem)) {
    stem = stem.replace(COPY_MARK, '')
    stems.push(stem)
  }
  return stems
}

/** A name without its case and punctuation, so that `deepReadonly` and `deep_readonly` are one. */
export function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

const indexes = new WeakMap<Catalogue, Map<string, CatalogueEntry>>()

/** The challenge that a file or folder is named after. */
export function entryNamed(suite: Catalogue, name: string): CatalogueEntry | undefined {
  const index =
    indexes.get(suite) ??
    new Map([
      ...suite.entries.map((entry) => [lettersOf(entry.id), entry] as const),
      ...suite.entries.map((entry) => [lastPartOf(entry.dir).toLowerCase(), entry] as const),
      ...suite.entries.map((entry) => [entry.id.toLowerCase(), entry] as const),
    ])
  indexes.set(suite, index)
  const spellings = stemsOf(name).flatMap((stem) => [stem, idOf(stem), lettersOf(stem), lettersOf(idOf(stem))])
  return spellings.map((spelling) => index.get(spelling)).find(Boolean)
}

/** A test for the files that came with a clone or a handout. They are neither attempts nor slips. */
export function furnitureAmong(paths: readonly string[]): (path: string) => boolean {
  const all = new Set(paths)
  const suiteRoots = new Set(paths.flatMap((path) => /^(.*\/)?(?=challenges\/)/.exec(path)?.[0] ?? []))
  return (path) => {
    const name = lastPartOf(path)
    if (name === FILES.solution || name === FILES.generator || name === FILES.equivalents) {
      const root = /^(.*\/)?(?=solutions\/[^/]+\/[^/]+\/[^/]+$)/.exec(path)?.[0]
      return all.has(path.slice(0, -name.length) + FILES.hiddenCases) || (root !== undefined && suiteRoots.has(root))
    }
    if (!isSource(name)) return name === LABEL_FILE || FURNITURE.test(name)
    return CASE_FILE.test(stemsOf(name).at(-1) ?? '') || (!isModule(name) && FURNITURE.test(name))
  }
}

/** A test for the files beside a course's reference solutions, where its generators keep what they share. */
export function besideSolutionsAmong(paths: readonly string[]): (path: string) => boolean {
  const folders = new Set(paths.flatMap((path) => REFERENCE_SOLUTION.exec(path)?.[1] ?? []))
  return (path) => folders.has(/^((?:.*\/)?solutions\/)(?:[^/]+\/){0,2}[^/]+$/.exec(path)?.[1] ?? '')
}

function lastPartOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
}

/** In a clone of typedrill itself, these hold TypeScript files that are not the learner's. */
export const PROJECT_FOLDERS: readonly string[] = ['grader', 'docs']

export function holdsNoAnswers(folder: string): boolean {
  return [FILES.mistakes, FILES.alternatives, FILES.wrongAnswers].some((name) => name === folder.toLowerCase())
}
