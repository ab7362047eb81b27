import { existsSync, mkdtempSync, readFileSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { onTestFinished } from 'vitest'
import { writeFiles } from '../../bench/measure.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import { copyTree, removeTree } from '../../src/disk/tree.ts'
import { openSuite } from '../../src/suite/open.ts'
import { selectEntry } from '../../src/suite/select.ts'

export const course = await openSuite()

export const PICK = 'export type MyPick<T, K extends keyof T> = { [P in K]: T[P] }\n'
export const PICK_WITHOUT_MODIFIERS = 'export type MyPick<T, K extends keyof T> = { [P in K & string]: T[P] }\n'

/** Takes far more than any limit in time and memory. */
export const RUNAWAY = `
type Every<Left, All = Left> = [Left] extends [never] ? [] : Left extends All ? [Left, ...Every<Exclude<All, Left>>] : never
${[...'abcdefgh'].map((row) => `type Row_${row} = Every<\`${row}\${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11}\`>`).join('\n')}
`

/** Takes gigabytes, and quickly. */
export const HUNGRY = `
type Twice<Text extends string, Left> = Left extends \`x\${infer Rest}\` ? Twice<\`\${Text}\${Text}\`, Rest> : Text
${[...Array(200).keys()].map((row) => `type Row${row} = Twice<'${row + 100}', '${'x'.repeat(22)}'>`).join('\n')}
`

export function challenge(id: string) {
  return course.read(selectEntry(course, id))
}

export { writeFiles }

/** A folder that lasts for one test. Its name has a space and an accent, as real ones do. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'typedrill élève ')))
  onTestFinished(() => removeTree(dir))
  return writeFiles(dir, files)
}

/** A copy of some of the course, with untouched templates whatever a learner has done to the real ones. */
export function suiteOf(...ids: string[]) {
  const dir = folder()
  const copy = (path: string) => copyTree(path, join(dir, relative(packageRoot, path)))
  for (const name of ['tsconfig.base.json', 'console.d.ts']) copy(join(packageRoot, 'challenges', name))
  for (const one of ids.map(challenge)) {
    for (const path of [one.dir, one.solutionDir, join(dirname(one.dir), 'README.md')]) copy(path)
    for (const path of sharedFilesOf(join(one.solutionDir, 'generate.ts'))) copy(path)
    writeFiles(dir, { [relative(packageRoot, one.templatePath)]: one.starter })
  }
  return dir
}

/** What a generator imports from the folders above it, and what those files import in turn. */
function sharedFilesOf(path: string): string[] {
  if (!existsSync(path)) return []
  const imports = [...readFileSync(path, 'utf8').matchAll(/ from '(\.[^']*)'/g)]
  const files = imports.map(([, name]) => join(dirname(path), name))
  const shared = files.filter((file) => /^solutions([\\/][^\\/]+){1,2}$/.test(relative(packageRoot, file)))
  return shared.flatMap((file) => [file, ...sharedFilesOf(file)])
}

/** A suite in the layout of type-challenges. */
export function collection() {
  return openSuite(folder({ '00001-easy-one/template.ts': 'type One = any', '00001-easy-one/test-cases.ts': '' }))
}

/** Where a file of the course is in a copy made by `suiteOf`. */
export function inSuite(dir: string, path: string) {
  return join(dir, relative(packageRoot, path))
}
