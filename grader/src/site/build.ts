import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { type Assignment, assignedPart } from '../classroom/assignment/assignment.ts'
import { TypedrillError } from '../core/base/errors.ts'
import { listOf } from '../core/base/words.ts'
import { FILES } from '../core/model/layout.ts'
import { readText } from '../disk/decode.ts'
import { sha256 } from '../disk/digest.ts'
import { tracksFolderOf } from '../suite/course/open.ts'
import type { Suite } from '../suite/types.ts'
import type { Grading, Manifest } from '../web/site/content.ts'
import { baseConfigIn } from '../workspace/course-files.ts'
import { checkDestinations } from '../workspace/destinations.ts'
import type { Files } from '../workspace/files.ts'
import { requireStarters } from '../workspace/init.ts'
import { digestOf } from '../workspace/record.ts'
import { type Plan, recordPath, sync } from '../workspace/sync.ts'
import { trackOf } from './content.ts'
import { sitePackages } from './packages.ts'
import { bundle, notices, packedCompiler, pageModules, SOURCE } from './programs.ts'

const PAGE = 'index.html'

export interface SiteOptions {
  /** Makes the site a handout. */
  assignment?: Assignment | undefined
  onInstall?: (line: string) => void
}

/** Writes a static site into a folder, or brings one up to date. Other files in the folder are left alone. */
export async function buildSite(
  suite: Suite,
  dir: string,
  { assignment, onInstall = () => {} }: SiteOptions = {},
): Promise<Manifest> {
  requireStarters(suite)
  const plan: Plan = { dir, kind: 'site', graderFolder: '.site', files: {} }
  checkDestinations(suite, [plan], undefined)
  if (existsSync(join(dir, PAGE)) && !existsSync(recordPath(plan))) {
    throw new TypedrillError(`${dir} has an ${PAGE} that typedrill did not write. Name another folder for a site.`)
  }
  const part = assignment ? assignedPart(suite, assignment) : suite
  const { files, manifest } = await siteFiles(part, assignment, sitePackages(onInstall))
  const { kept } = sync({ ...plan, files })
  if (kept.length === 0) return manifest
  // What is left of an earlier build may not fit this one, or may hold what a handout must not.
  const paths = listOf(kept.map((path) => join(dir, path)))
  throw new TypedrillError(
    `The site is not complete: your changes to ${paths} were kept. Move them away, and build again.`,
  )
}

async function siteFiles(
  suite: Suite,
  assignment: Assignment | undefined,
  packages: string,
): Promise<{ files: Files; manifest: Manifest }> {
  const files: Files = {}
  /** A file's name has its digest, so that no cache can mix two builds. */
  const add = (name: string, content: string | Uint8Array): string => {
    const path = `files/${name.replace('.', `-${digestOf(content).slice(0, 12)}.`)}`
    files[path] = content
    return path
  }
  const built = async (name: string, entry: string): Promise<string> => add(name, await bundle(packages, entry))

  const modules = await pageModules(packages)
  for (const [name, text] of Object.entries(modules.files)) files[`files/${name}`] = text
  const styles = await built('page.css', 'page/styles/page.css')
  const worker = await built('grader.js', 'grader/main.ts')
  const wasmWorker = await built('wasm.js', 'grader/wasm.ts')
  const compiler = packedCompiler(packages)
  const hints = assignment?.hints ?? true
  const grading: Grading = {
    // Not `.gz`, which some hosts would unpack on the way.
    compiler: { path: add('compiler.bin', compiler), bytes: compiler.length, worker: wasmWorker },
    setup: { ...suite.setup, config: { extends: `/${FILES.baseConfig}` } },
    baseConfig: baseConfigIn(tracksFolderOf(suite)),
    options: { partialCredit: assignment?.partialCredit ?? false, hints },
  }
  const tracks = suite.tracks
    .map((track) => trackOf(suite, track, { secrets: !assignment, hints }, JSON.stringify([worker, grading])))
    .filter(({ content }) => content.challenges.length > 0)
    .map(({ summary, content }) => ({ ...summary, path: add('track.json', JSON.stringify(content)) }))
  const manifest: Manifest = {
    title: assignment?.title ?? 'typedrill',
    isHandout: !!assignment,
    tracks,
    worker,
    grading,
  }

  const inline = await bundle(packages, 'page/inline.ts')
  const page = pageOf({
    ...{ script: `files/${modules.entry}`, styles, inline },
    preloads: modules.imports.map((name) => `<link rel="modulepreload" href="files/${name}">`).join(''),
    inlineDigest: sha256(inline, 'base64'),
    title: escaped(manifest.title),
    manifest: inScript(manifest),
  })
  const stored = Object.keys(files).filter((path) => path !== grading.compiler.path)
  const offline = await bundle(packages, 'offline.ts', {
    FILES: JSON.stringify({ stored, compiler: grading.compiler.path, page }),
  })
  const rest = { 'offline.js': offline, 'licences.txt': notices(packages), [PAGE]: page }
  return { files: { ...files, ...rest }, manifest }
}

function pageOf(values: Record<string, string>): string {
  return readText(join(SOURCE, 'page', PAGE)).replace(
    /<!-- \{\{\w+\}\} -->|(?<=>)"\{\{\w+\}\}"|\{\{\w+\}\}/g,
    (blank) => values[blank.replace(/\W/g, '')] ?? blank,
  )
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)
}

function inScript(data: unknown): string {
  return JSON.stringify(data).replaceAll('<', '\\u003c')
}
