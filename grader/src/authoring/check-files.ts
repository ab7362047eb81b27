import { existsSync, readdirSync, statSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { FILES, ID_PATTERN, idOf, isClutter } from '../core/model/layout.ts'
import { readText } from '../disk/decode.ts'
import { isFolder } from '../disk/paths.ts'
import { generatorPathOf } from '../suite/course/draw/draws.ts'
import { tracksFolderOf } from '../suite/course/open.ts'
import type { ChallengeEntry, Suite, Track } from '../suite/types.ts'
import type { Note } from './flaw.ts'

const CHALLENGE_FILES: readonly string[] = [FILES.readme, FILES.template, FILES.visibleCases, FILES.tsconfig]
const SOLUTION_FILES: readonly string[] = [FILES.readme, FILES.solution, FILES.hiddenCases]
const OPTIONAL_FILES: readonly string[] = [FILES.generator, FILES.drawnCases, FILES.equivalents]
const ANSWER_FOLDERS: readonly string[] = [FILES.mistakes, FILES.alternatives, FILES.wrongAnswers]

/** What editors and file managers leave beside a learner's template. */
const LEFTOVER = /~$|^#.*#$|^(thumbs\.db|desktop\.ini)$/i

function namesIn(dir: string): string[] {
  return isFolder(dir) ? readdirSync(dir).filter((name) => !isClutter(name) && !LEFTOVER.test(name)) : []
}

function noteStrays(dir: string, belongs: (name: string) => boolean, note: Note): void {
  for (const name of namesIn(dir).filter((one) => !belongs(one))) {
    note(join(dir, name), 'This is stray: nothing reads it. Remove or rename it.')
  }
}

/** Returns whether they are all there. */
function noteMissing(dir: string, names: readonly string[], note: Note): boolean {
  const missing = names.filter((name) => !statSync(join(dir, name), { throwIfNoEntry: false })?.isFile())
  for (const name of missing) note(join(dir, name), 'This file is missing.')
  return missing.length === 0
}

function noteBadName(dir: string, note: Note): void {
  if (!/^\d/.test(basename(dir)) || !ID_PATTERN.test(idOf(basename(dir))))
    note(dir, 'The name must be a number and a lower-case id, like 040-pick.')
}

/** Returns whether the challenge has all that the other checks need. */
export function checkChallengeFiles(suite: Suite, { dir }: ChallengeEntry, note: Note): boolean {
  const solutionDir = join(suite.root, 'solutions', basename(dirname(dir)), basename(dir))
  noteBadName(dir, note)
  noteStrays(dir, (name) => CHALLENGE_FILES.includes(name), note)
  noteStrays(solutionDir, (name) => [...SOLUTION_FILES, ...ANSWER_FOLDERS, ...OPTIONAL_FILES].includes(name), note)
  for (const folder of ANSWER_FOLDERS) noteStrays(join(solutionDir, folder), (name) => name.endsWith('.ts'), note)
  const isWhole = [noteMissing(dir, CHALLENGE_FILES, note), noteMissing(solutionDir, SOLUTION_FILES, note)].every(
    Boolean,
  )
  if (!isWhole) return false

  const tsconfig = readText(join(dir, FILES.tsconfig))
  const base = /"extends"\s*:\s*"([^"]*)"/.exec(tsconfig)?.[1] ?? ''
  if (resolve(dir, base) !== resolve(dir, '..', '..', FILES.baseConfig) || tsconfig.includes('"compilerOptions"')) {
    note(
      join(dir, FILES.tsconfig),
      `It must extend ../../${FILES.baseConfig} and set no options, or an editor and the grader could disagree.`,
    )
  }
  return true
}

/** Returns whether the track has its lesson. */
export function checkTrackFiles(suite: Suite, { id, dir }: Track, note: Note): boolean {
  noteBadName(dir, note)
  if (!suite.entries.some(({ track }) => track === id)) note(dir, 'The track has no challenges.')
  noteStrays(dir, (name) => name === FILES.readme || isFolder(join(dir, name)), note)
  const isUsed = (name: string): boolean => isFolder(join(dir, name)) || isImportedByGenerator(suite, name)
  noteStrays(join(suite.root, 'solutions', basename(dir)), isUsed, note)
  return noteMissing(dir, [FILES.readme], note)
}

export function checkSuiteFiles(suite: Suite, note: Note): void {
  const dir = tracksFolderOf(suite)
  const isTrack = (name: string): boolean => isFolder(join(dir, name))
  const isShared = (name: string): boolean =>
    name === FILES.readme || name === FILES.baseConfig || name.endsWith('.d.ts')
  if (!existsSync(join(dir, FILES.baseConfig))) note(join(dir, FILES.baseConfig), 'This file is missing.')
  noteStrays(dir, (name) => isTrack(name) || isShared(name), note)
  noteStrays(
    join(suite.root, 'solutions'),
    (name) => isTrack(name) || name === FILES.tsconfig || name === FILES.readme || isImportedByGenerator(suite, name),
    note,
  )
}

/** What several generators share lies in a file above them. */
function isImportedByGenerator({ entries }: Suite, name: string): boolean {
  const specifiers = (path: string): string[] => readText(path).match(/(?<=['"](\.\.\/)+)[^'"/]+(?=['"])/g) ?? []
  return entries
    .flatMap((entry) => generatorPathOf(entry) ?? [])
    .some((path) => specifiers(path).some((one) => one === name || `${one}.ts` === name))
}
