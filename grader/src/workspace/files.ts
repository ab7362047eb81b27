import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compareText } from '../core/base/words.ts'
import { isClutter } from '../core/model/layout.ts'
import { readText } from '../disk/decode.ts'
import { isFolder, packageRoot } from '../disk/paths.ts'

/** What is to be written, by its path with `/` between the parts. */
export type Files = Record<string, string | Uint8Array>

/** One of the files in grader/assets/workspace, with each `{{name}}` filled in. */
export function asset(name: string, values: Record<string, string> = {}): string {
  const text = readText(join(packageRoot, 'grader', 'assets', 'workspace', name))
  return text.replace(/\{\{(\w+)\}\}/g, (blank, key: string) => values[key] ?? blank)
}

/** The files at any depth in `dir`, placed under `prefix`. `isWanted` chooses among the names in `dir` itself. */
export function copyOf(dir: string, prefix: string, isWanted: (name: string) => boolean = () => true): Files {
  const names = isFolder(dir) ? readdirSync(dir).filter((name) => !isClutter(name) && isWanted(name)) : []
  const files: Files = {}
  for (const name of names.sort(compareText)) {
    const path = join(dir, name)
    if (isFolder(path)) Object.assign(files, copyOf(path, `${prefix}/${name}`))
    else files[`${prefix}/${name}`] = readFileSync(path)
  }
  return files
}
