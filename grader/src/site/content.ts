import { existsSync, readFileSync } from 'node:fs'
import { basename, extname, join } from 'node:path'
import { lessonOf } from '../authoring/course-index.ts'
import { exportedNames } from '../core/inspect/tokens.ts'
import { fingerprintsOf } from '../core/learning/spoilers.ts'
import type { CompilerSetup } from '../core/model/challenge.ts'
import { FILES } from '../core/model/layout.ts'
import { readText } from '../disk/decode.ts'
import { isInside, realPath } from '../disk/paths.ts'
import { tracksFolderOf } from '../suite/course/open.ts'
import { hasSolution, readSolutions } from '../suite/course/solutions.ts'
import { verdictDigestOf } from '../suite/digest.ts'
import type { Suite, SuiteChallenge, Track } from '../suite/types.ts'
import type { ChallengeSummary, SiteChallenge, TrackContent, TrackSummary } from '../web/site/content.ts'
import { localLinks } from '../workspace/links.ts'
import { digestOf } from '../workspace/record.ts'

const PICTURES: Record<string, string> = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
}

/** How much of a suite a site gives away. */
export interface Disclosure {
  /** Solutions, hidden cases and mistakes. */
  secrets: boolean
  hints: boolean
}

/** `grader` is anything else that a verdict depends on. */
export function trackOf(
  suite: Suite,
  track: Track,
  disclosure: Disclosure,
  grader: string,
): { summary: Omit<TrackSummary, 'path'>; content: TrackContent } {
  const folder = basename(track.dir)
  const lessonPath = join(track.dir, FILES.readme)
  const lesson = existsSync(lessonPath) ? readText(lessonPath) : ''
  const own = suite.entries
    .filter((entry) => entry.track === track.id)
    .map((entry) => ({ folder: `${folder}/${basename(entry.dir)}`, shown: disclosed(suite.read(entry), disclosure) }))
  const pages = own.map(({ folder, shown }) => [folder, [shown.task, ...shown.hints].join('\n\n')] as const)
  return {
    summary: {
      id: track.id,
      ...lessonOf(track),
      folder,
      challenges: own.map(({ folder, shown }) => summaryOf({ ...suite.setup, ...shown }, folder, grader)),
    },
    content: {
      lesson,
      challenges: own.map(({ shown }) => shown),
      pictures: picturesIn(tracksFolderOf(suite), [[folder, lesson], ...pages]),
    },
  }
}

/** Each field is named, so that nothing reaches a site by being added to a challenge. */
function disclosed(challenge: SuiteChallenge, { secrets, hints }: Disclosure): SiteChallenge {
  const { id, track, title, difficulty, points, forbid, task, starter, caseFiles, mistakes } = challenge
  const solution = secrets && hasSolution(challenge) ? readSolutions(challenge) : undefined
  return {
    ...{ id, track, title, difficulty, points, forbid, task, starter },
    hints: hints ? challenge.hints : [],
    caseFiles: caseFiles.filter(({ hidden }) => secrets || !hidden),
    mistakes: secrets ? mistakes.map(({ name, text, advice }) => ({ name, text, advice })) : [],
    ...(solution ? { solution } : {}),
  }
}

function summaryOf(challenge: SiteChallenge & CompilerSetup, folder: string, grader: string): ChallengeSummary {
  const { id, title, track, difficulty, points, starter, solution } = challenge
  const exports = exportedNames(starter)
  const edition = digestOf(grader + verdictDigestOf(challenge).hash).slice(0, 8)
  const fingerprints = fingerprintsOf(solution ? [solution, ...solution.alternatives].map(({ text }) => text) : [])
  return { id, title, track, difficulty, points, folder, exports, edition, hasSolution: !!solution, fingerprints }
}

/** As data URLs, in which an SVG cannot run a script. Only the challenges' own folder is read. */
function picturesIn(
  root: string,
  pages: readonly (readonly [folder: string, markdown: string])[],
): Record<string, string> {
  const targets = pages.flatMap(([folder, text]) => localLinks(`${folder}/${FILES.readme}`, text))
  const found = targets.flatMap(({ target }) => {
    const [path, type] = [join(root, target), PICTURES[extname(target).toLowerCase()]]
    if (!type || !existsSync(path) || !isInside(realPath(root), realPath(path))) return []
    return [[target, `data:${type};base64,${readFileSync(path, 'base64')}`]]
  })
  return Object.fromEntries(found)
}
