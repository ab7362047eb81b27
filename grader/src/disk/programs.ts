import { existsSync } from 'node:fs'
import { delimiter, isAbsolute, join } from 'node:path'

/** The path of the first of these programs that is on the PATH. The current folder does not count. */
export function findProgram(names: readonly string[], env: NodeJS.ProcessEnv = process.env): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter).filter(isAbsolute)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}
