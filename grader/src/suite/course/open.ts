import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { helperTypes } from '../../compiler/executable.ts'
import { TypedrillError } from '../../core/base/errors.ts'
import { compareText } from '../../core/base/words.ts'
import { chooseAnswer } from '../../core/grading/attempt.ts'
import type { CaseFile, CompilerSetup, Mistake } from '../../core/model/challenge.ts'
import { FILES, idOf, isClutter } from '../../core/model/layout.ts'
import { readText } from '../../disk/decode.ts'
import { isFolder, packageRoot, within } from '../../disk/paths.ts'
import type { ChallengeEntry, Suite, SuiteChallenge, Track } from '../types.ts'
import { parseReadme } from './readme.ts'
import { readMistakes } from './solutions.ts'

/** Opens a suite in typedrill's own layout, given its `challenges` folder. */
export function openCourse(challengesDir: string): Suite {
  const root = dirname(challengesDir)
  const tracks: Track[] = foldersIn(challengesDir).map((name) => ({
    id: idOf(name),
    dir: join(challengesDir, name),
    lessonPath: join(challengesDir, name, FILES.readme),
  }))
  const entries = tracks.flatMap((track) => {
    const ofTrack = join(root, 'solutions', basename(track.dir))
    return foldersIn(track.dir).map((name): ChallengeEntry => {
      const dir = within(track.dir, name)
      const solutionDir = within(ofTrack, name)
      const entry = { id: idOf(name), track: track.id, dir, templatePath: within(dir, FILES.template) }
      return isFolder(solutionDir) ? { ...entry, solutionDir } : entry
    })
  })
  refuseSharedIds([...tracks, ...entries])

  const setup = compilerSetup(challengesDir)
  const challenges = new Map<string, SuiteChallenge>()
  const read = (entry: ChallengeEntry): SuiteChallenge => {
    const readme = within(entry.dir, FILES.readme)
    let mistakes: Mistake[] | undefined
    const challenge = challenges.get(entry.id) ?? {
      ...entry,
      ...parseReadme(readText(readme), readme),
      ...setup,
      caseFiles: caseFilesOf(entry),
      // Most of a course's files, and a right answer needs none of them.
      get mistakes() {
        mistakes ??= readMistakes(entry)
        return mistakes
      },
      place: entry.dir,
    }
    challenges.set(entry.id, challenge)
    return challenge
  }
  return {
    root,
    setup,
    tracks,
    entries,
    warnings: [],
    read,
    answersToGrade: (one, found) => [chooseAnswer(one, found)],
  }
}

/** The folders in `dir`, by their numbers. */
export function foldersIn(dir: string): string[] {
  const numberOf = (name: string): number => Number(/^\d+(?=-)/.exec(name)?.[0] ?? Number.MAX_SAFE_INTEGER)
  return readdirSync(dir, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() || (entry.isSymbolicLink() && isFolder(join(dir, entry.name))))
    .map(({ name }) => name)
    .filter((name) => !isClutter(name))
    .sort((a, b) => numberOf(a) - numberOf(b) || compareText(a, b))
}

function refuseSharedIds(folders: readonly { id: string; dir: string }[]): void {
  const seen = new Map<string, string>()
  for (const { id, dir } of folders) {
    const other = seen.get(id.toLowerCase())
    if (other) throw new TypedrillError(`Two folders have the id "${id}": ${other} and ${dir}. Rename one.`)
    seen.set(id.toLowerCase(), dir)
  }
}

/** A suite that has no options or declarations of its own gets typedrill's. */
function compilerSetup(challengesDir: string): CompilerSetup {
  const locate = (name: string): string =>
    existsSync(join(challengesDir, name)) ? join(challengesDir, name) : join(packageRoot, 'challenges', name)
  const names = new Set([FILES.console, ...readdirSync(challengesDir).filter((name) => /^[^.].*\.d\.ts$/.test(name))])
  return {
    config: { extends: locate(FILES.baseConfig) },
    declarations: Object.fromEntries([...names].map((name) => [name, readText(locate(name))])),
    helpers: helperTypes(),
  }
}

function caseFilesOf({ dir, solutionDir }: ChallengeEntry): CaseFile[] {
  const visible = { name: FILES.visibleCases, text: readText(within(dir, FILES.visibleCases)), hidden: false }
  const hidden = [FILES.hiddenCases, FILES.drawnCases].flatMap((name): CaseFile[] => {
    const path = solutionDir && within(solutionDir, name)
    if (!path || !existsSync(path)) return []
    return [hiddenFile(name, readText(path))]
  })
  return [visible, ...hidden]
}

export function hiddenFile(name: string, text: string): CaseFile {
  return { name, text, hidden: true, ...(name === FILES.drawnCases && { drawn: true }) }
}

/** The folder that holds a course's tracks. */
export function tracksFolderOf(suite: Suite): string {
  return dirname(suite.tracks[0]?.dir ?? suite.root)
}
