import { join, posix } from 'node:path'
import { globby } from 'globby'
import { compareText } from '../core/base/words.ts'
import { textIfAny } from '../disk/decode.ts'
import { stampOf } from '../disk/stamp.ts'

/** The TypeScript files of a fork or of a learner's repository, on disk or out of a zip. */
export interface Repository {
  /** From its top, with `/` between their parts. */
  paths: readonly string[]
  textOf(path: string): string | undefined
}

/** A file, and the others that it may import or borrow from. */
export interface Place {
  repository: Repository
  path: string
}

export async function repositoryAt(root: string): Promise<Repository> {
  const paths = await globby('**/*.ts', {
    cwd: root,
    ignore: ['**/node_modules/**', '**/__MACOSX/**'],
    caseSensitiveMatch: false,
    followSymbolicLinks: false,
    onlyFiles: false,
    expandDirectories: false,
  })
  const known = new Map<string, { stamp: string; text: string | undefined }>()
  const textOf = (path: string): string | undefined => {
    // In watch mode a file may have changed since it was read.
    const stamp = stampOf(join(root, path))
    if (known.get(path)?.stamp !== stamp) known.set(path, { stamp, text: textIfAny(join(root, path)) })
    return known.get(path)?.text
  }
  return { paths: paths.sort(compareText), textOf }
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.ts$/i.test(path)
}

/** The file that an import means. An alias such as `@/utils` or `@easy/first` is known by how its path ends. */
export function resolveImport({ repository, path }: Place, specifier: string): string | undefined {
  const filesAt = (base: string): string[] =>
    ['.ts', '.d.ts', '/index.ts', '/index.d.ts'].map((ending) => posix.normalize(base + ending))
  const bare = specifier.replace(/\.[jt]s$/, '')
  if (/^\.\.?(\/|$)/.test(bare)) {
    return filesAt(posix.join(posix.dirname(path), bare)).find(
      (one) => repository.textOf(one) !== undefined && !one.startsWith('../'),
    )
  }
  const endings = filesAt(bare.replace(/^[@~#$]\/?/, ''))
  const [found, ...others] = repository.paths.filter((one) => endings.some((end) => `/${one}`.endsWith(`/${end}`)))
  const fromTop = endings.find((one) => repository.paths.includes(one))
  const match = fromTop ?? (others.length === 0 ? found : undefined)
  return match === path ? undefined : match
}
