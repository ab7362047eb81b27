import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { globby } from 'globby'
import { compareText } from '../../core/base/words.ts'
import { FILES } from '../../core/model/layout.ts'
import type { CollectedFile } from '../types.ts'

export const LEVELS = ['warm', 'easy', 'medium', 'hard', 'extreme'] as const

const LEVEL = `(?<![a-z])(${LEVELS.join('|')})(?![a-z])`
/** Five digits anywhere in a name, or fewer just before a level, as in forks from before the numbers were padded. */
const NUMBER = new RegExp(`(?<!\\d)(\\d{5}(?!\\d)|\\d{1,4}(?=-${LEVEL}))`, 'i')

/** The part of a path that names its challenge: the file's own name if that has the number, or else its folder's. */
export function labelOf(path: string): string {
  const name = basename(path).replace(/\.ts$/i, '')
  return NUMBER.test(name) ? name : basename(dirname(path))
}

/** What follows the number and the level. */
export function slugOf(path: string): string {
  const label = labelOf(path)
  const number = NUMBER.exec(label)
  const rest = label.slice((number?.index ?? 0) + (number?.[0].length ?? 0))
  return rest.replace(new RegExp(`^[-_. ]*(${LEVEL}[-_. ]*)?`, 'i'), '')
}

/** The level that follows the number, or else the one in the nearest folder that has one. */
export function levelOf({ path }: CollectedFile): string | undefined {
  const label = labelOf(path)
  const folders = dirname(path)
    .split(/[\\/]/)
    .filter((name) => name !== label)
    .slice(-2)
    .reverse()
  const names = [label.slice(0, label.length - slugOf(path).length), ...folders]
  return names.map((name) => new RegExp(LEVEL, 'i').exec(name)?.[1]?.toLowerCase()).find(Boolean)
}

export function casesPathOf({ path }: Pick<CollectedFile, 'path'>): string {
  return join(dirname(path), FILES.visibleCases)
}

/** Every answer under a folder of the type-challenges collection, by number. */
export async function findCollectedFiles(root: string): Promise<CollectedFile[]> {
  const found = await globby('**/*.ts', {
    cwd: root,
    ignore: ['**/node_modules/**', '**/__MACOSX/**', '**/*.d.ts', `**/${FILES.visibleCases}`],
    caseSensitiveMatch: false,
    followSymbolicLinks: false,
    onlyFiles: false,
    expandDirectories: false,
  })
  const paths = found.sort(compareText).map((file) => join(root, file))
  const isTemplate = (path: string): boolean => basename(path).toLowerCase() === FILES.template
  const pairFolders = new Set(
    paths.filter((path) => isTemplate(path) && existsSync(casesPathOf({ path }))).map(dirname),
  )

  const all: CollectedFile[] = []
  for (const path of paths) {
    const number = NUMBER.exec(labelOf(path))?.[1]?.padStart(5, '0')
    const isInPair = pairFolders.has(dirname(path))
    // Other files beside a pair are the learner's notes.
    if (number && (!isInPair || isTemplate(path)))
      all.push({ root, path, number, form: isTemplate(path) && isInPair ? 'pair' : 'single', all })
  }
  return all.sort((a, b) => compareText(a.number, b.number) || compareText(a.form, b.form))
}
