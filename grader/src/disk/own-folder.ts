import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Makes `.typedrill` in a suite, or a folder inside it, and gives its path. Git ignores all that is there. */
export function makeOwnFolder(root: string, ...inside: string[]): string {
  const dir = join(root, '.typedrill', ...inside)
  mkdirSync(dir, { recursive: true })
  // A teacher's suite or a fork of type-challenges has no line for it in its own .gitignore.
  const ignore = join(root, '.typedrill', '.gitignore')
  if (!existsSync(ignore)) writeFileSync(ignore, '*\n')
  return dir
}
