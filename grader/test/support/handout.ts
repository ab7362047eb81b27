import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { challenge } from './files.ts'

export const WEEK_1 = `# The seed is a secret.
title: Week <1>
challenges: [pick, exclude]
points: { pick: 4 }
partialCredit: true
seed: 8675309
showHidden: false
`

export const CLASSROOM_50 = {
  CLASSROOM: 'types',
  ASSIGNMENT: 'week-1',
  SUBMISSION_TAG: 'submit/2026-03-04T05-06-07Z-abc1234',
  COMMIT_URL: 'https://example.com/commit',
  RELEASE_URL: 'https://example.com/release',
}

export const PICK_FOLDER = 'challenges/20-utility-types/040-pick'
export const PICK_TEMPLATE = `${PICK_FOLDER}/template.ts`
export const EXCLUDE = 'export type MyExclude<T, U> = T extends U ? never : T\n'

/** The text of every file in a folder, by its path with `/`. */
export function contentsOf(dir: string) {
  const paths = readdirSync(dir, { recursive: true }).filter((path) => statSync(join(dir, path)).isFile())
  return Object.fromEntries(paths.map((path) => [path.replaceAll(sep, '/'), readFileSync(join(dir, path), 'utf8')]))
}

/** The files that have the name, or the text, of something in `solutions/` for these challenges. */
export function spoilersIn(dir: string, ...ids: string[]) {
  const secrets = ids.flatMap((id) => Object.values(contentsOf(challenge(id).solutionDir))).map((text) => text.trim())
  return Object.entries(contentsOf(dir))
    .filter(
      ([path, text]) =>
        /(^|\/)(solutions\/|mistakes\/|(solution|hidden-cases|drawn-cases|generate)\.ts$)/.test(path) ||
        secrets.some((secret) => text.includes(secret)),
    )
    .map(([path]) => path)
}
