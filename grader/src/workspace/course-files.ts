import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, join, posix } from 'node:path'
import { parseDocument } from 'yaml'
import { indexOf } from '../authoring/course-index.ts'
import { challengesDirOf } from '../classroom/assignment/private-suite.ts'
import { TypedrillError } from '../core/base/errors.ts'
import { normalizedTokens } from '../core/inspect/tokens.ts'
import { POINTS } from '../core/model/challenge.ts'
import { FILES } from '../core/model/layout.ts'
import { readText } from '../disk/decode.ts'
import { isFolder, packageRoot } from '../disk/paths.ts'
import { withoutHints } from '../suite/course/readme.ts'
import type { ChallengeEntry, Suite, SuiteChallenge } from '../suite/types.ts'
import { copyOf, type Files } from './files.ts'
import { localLinks, withoutDanglingLinks } from './links.ts'

const PICTURE = /^challenges\/.*\.(png|jpe?g|gif|svg|webp)$/i

/** What anyone may read. Files are taken by name, so that an answer left beside a template stays behind. */
export function challengeFiles(suite: Suite, hints = true): Files {
  const sources = [...new Set(suite.entries.map(challengesDirOf))]
  const files: Files = { [`challenges/${FILES.baseConfig}`]: sharedBaseConfig(sources) }
  for (const [name, text] of Object.entries(suite.setup.declarations)) files[`challenges/${name}`] = text

  const pages = new Map([[`challenges/${FILES.readme}`, indexOf(suite)]])
  for (const { dir } of suite.tracks) {
    const lesson = join(dir, FILES.readme)
    if (existsSync(lesson)) pages.set(`challenges/${basename(dir)}/${FILES.readme}`, readText(lesson))
  }
  for (const challenge of suite.entries.map(suite.read)) {
    const folder = `challenges/${routeOf(suite, challenge)}`
    const readme = readmeOf(challenge)
    pages.set(`${folder}/${FILES.readme}`, hints ? readme : `${withoutHints(readme).trimEnd()}\n`)
    files[`${folder}/${FILES.template}`] = challenge.starter
    files[`${folder}/${FILES.visibleCases}`] = readText(join(challenge.dir, FILES.visibleCases))
    files[`${folder}/${FILES.tsconfig}`] = `{ "extends": "../../${FILES.baseConfig}" }\n`
  }

  for (const { target } of [...pages].flatMap(([page, text]) => localLinks(page, text))) {
    const path = sources.map((dir) => join(dir, target.replace(/^challenges\//, ''))).findLast(existsSync)
    if (PICTURE.test(target) && path) files[target] = readFileSync(path)
  }
  const paths = [...Object.keys(files), ...pages.keys()]
  for (const [page, text] of pages) files[page] = withoutDanglingLinks(page, text, paths)
  return files
}

/** What `solutions/` has for these challenges, and the loose files above them, which a generator may import. */
export function solutionFiles(suite: Suite, isWanted?: (name: string) => boolean): Files {
  const files: Files = {}
  const shared = new Map<string, string>()
  for (const { solutionDir, ...entry } of suite.entries) {
    if (solutionDir === undefined) continue
    Object.assign(files, copyOf(solutionDir, `solutions/${routeOf(suite, entry)}`, isWanted))
    shared.set(dirname(solutionDir), `solutions/${posix.dirname(routeOf(suite, entry))}`)
    shared.set(dirname(dirname(solutionDir)), 'solutions')
  }
  for (const [dir, prefix] of shared)
    Object.assign(
      files,
      copyOf(dir, prefix, (name) => !isFolder(join(dir, name))),
    )
  return files
}

/** Two suites may number one track differently, and a copy has one folder for it. */
function routeOf({ tracks }: Suite, { track, dir }: ChallengeEntry): string {
  return `${basename(tracks.find(({ id }) => id === track)?.dir ?? dirname(dir))}/${basename(dir)}`
}

/** A copy has one set of compiler options, and under another suite's a right answer could fail. */
function sharedBaseConfig([first = packageRoot, ...others]: readonly string[]): string {
  const config = baseConfigIn(first)
  const differing = others.find((dir) => normalizedTokens(baseConfigIn(dir)) !== normalizedTokens(config))
  if (differing === undefined) return config
  throw new TypedrillError(
    `${first} and ${differing} have different compiler options, and a handout can have only one set. Make their ${FILES.baseConfig} the same.`,
  )
}

export function baseConfigIn(challengesDir: string): string {
  const own = join(challengesDir, FILES.baseConfig)
  const text = readText(existsSync(own) ? own : join(packageRoot, 'challenges', FILES.baseConfig))
  if (!/^[^/\n]*"extends"\s*:/m.test(text)) return text
  throw new TypedrillError(`${own} extends another file, which a copy would lack. Move those options into it.`)
}

/** With the assignment's points in its front matter, so that `list`, `show` and `watch` agree with the score. */
function readmeOf({ dir, points, difficulty }: SuiteChallenge): string {
  return readText(join(dir, FILES.readme)).replace(/(?<=^\s*---[^\S\n]*\n)[\s\S]*?\n(?=---)/, (header) => {
    const fields = parseDocument(header)
    // Front matter cannot say 0; the assignment file still does.
    if (points === 0 || points === (fields.get('points') ?? POINTS[difficulty])) return header
    fields.set('points', points)
    return fields.toString({ flowCollectionPadding: false })
  })
}
