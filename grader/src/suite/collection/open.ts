import { dirname, join } from 'node:path'
import { parse } from 'yaml'
import { helperTypes } from '../../compiler/executable.ts'
import { type CompilerSetup, type Difficulty, POINTS } from '../../core/model/challenge.ts'
import { FILES } from '../../core/model/layout.ts'
import { textIfAny } from '../../disk/decode.ts'
import { portablePath } from '../../disk/paths.ts'
import type { ChallengeEntry, CollectedFile, Suite, SuiteChallenge } from '../types.ts'
import { examineCollected } from './examine.ts'
import { casesPathOf, findCollectedFiles, LEVELS, labelOf, levelOf, slugOf } from './files.ts'
import { casesStartIn, taskIn } from './single-file.ts'

const TRACKS: readonly string[] = [...LEVELS, 'other']
const SETUP: CompilerSetup = {
  config: { compilerOptions: { strict: true, noEmit: true, lib: ['esnext'], types: [], skipLibCheck: true } },
  declarations: {},
  helpers: helperTypes(),
}
const REFUSALS = {
  reset: 'A type-challenges folder has no starters to go back to. Restore the file with git.',
  verify: 'A folder in the type-challenges layout has no solutions to verify. Use grade.',
  class: 'class does not take a type-challenges suite. Grade each student with grade --answers.',
}

/** Opens a fork of type-challenges, or a learner's folder of its files, as it is. */
export async function openCollection(root: string): Promise<Suite> {
  const files = new Map<string, CollectedFile>()
  const entries: ChallengeEntry[] = []
  const warnings: string[] = []
  for (const file of await findCollectedFiles(root)) {
    const { path, number } = file
    // A file that cannot be read is kept, so that grading can say why.
    const text = file.form === 'single' ? textIfAny(path) : undefined
    if (text !== undefined && casesStartIn(text) === undefined) {
      warnings.push(
        `${portablePath(root, path)} was not graded: it has no cases, in it or in a ${FILES.visibleCases} beside it.`,
      )
      continue
    }
    let id = number
    for (let copy = 2; files.has(id); copy++) id = `${number}-${copy}`
    files.set(id, file)
    const aliases = [number, String(Number(number)), labelOf(path), slugOf(path)].filter(Boolean)
    entries.push({ id, aliases, track: levelOf(file) ?? 'other', dir: dirname(path), templatePath: path })
  }
  entries.sort((a, b) => TRACKS.indexOf(a.track) - TRACKS.indexOf(b.track))
  const tracks = TRACKS.filter((id) => entries.some(({ track }) => track === id)).map((id) => ({ id, dir: root }))
  const read = (entry: ChallengeEntry): SuiteChallenge => readChallenge(entry, files.get(entry.id) as CollectedFile)
  return {
    layout: 'type-challenges',
    root,
    setup: SETUP,
    tracks,
    entries,
    warnings,
    refusals: REFUSALS,
    readsAfresh: true,
    read,
  }
}

function readChallenge(entry: ChallengeEntry, collected: CollectedFile): SuiteChallenge {
  const isPair = collected.form === 'pair'
  const cases = textIfAny(isPair ? casesPathOf(collected) : collected.path)
  const { title, task } = isPair ? aboutPair(entry.dir) : taskIn(cases ?? '')
  const difficulty = (entry.track in POINTS ? entry.track : 'easy') as Difficulty
  const challenge: SuiteChallenge = {
    ...entry,
    ...SETUP,
    title: title ?? (slugOf(collected.path) || entry.id),
    difficulty,
    points: POINTS[difficulty],
    forbid: [],
    task,
    hints: [],
    starter: '',
    caseFiles: cases === undefined ? [] : [{ name: FILES.visibleCases, text: cases, hidden: false }],
    mistakes: [],
    isKnownByTitle: true,
    examiner: (compiler, text, options) => examineCollected(compiler, { ...challenge, collected }, text, options),
  }
  return challenge
}

function aboutPair(dir: string): { title: string | undefined; task: string } {
  const read = (name: string): string => textIfAny(join(dir, name)) ?? ''
  // The collection wraps its badges and links in these comments.
  const task = read(FILES.readme)
    .replace(/<!--info-(\w+)-start-->[\s\S]*?<!--info-\1-end-->/g, '')
    .trim()
  try {
    const title = parse(read('info.yml'), { logLevel: 'error' })?.title
    return { title: title ? String(title) : undefined, task }
  } catch {
    // A title is not worth refusing a challenge for.
    return { title: undefined, task }
  }
}
