import { existsSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isFaultOfMachine } from './faults.ts'

/** `relative`, which is slow, and needless for a tidy path below the root. */
function routeTo(root: string, path: string): string {
  const rest = root !== '' && path.startsWith(root + sep) ? path.slice(root.length + 1) : ''
  return /^\w[\w.-]*(\/\w[\w.-]*)*$/.test(rest) && sep === '/' ? rest : relative(root, path)
}

/** A path as reports give it: from `root`, with `/` on every system. */
export function portablePath(root: string, path: string): string {
  return routeTo(root, path).split(sep).join('/')
}

/** `join` for a tidy path and one plain name. It is far quicker, which shows over the files of a course. */
export function within(dir: string, name: string): string {
  return dir.endsWith(sep) ? dir + name : dir + sep + name
}

export function isInside(root: string, path: string): boolean {
  const route = routeTo(root, path)
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch (error) {
    if (isFaultOfMachine(error)) throw error
    return false
  }
}

/** The nearest folder, from `start` upwards, that holds `entry`. */
export function findUp(start: string, entry: string): string | undefined {
  if (existsSync(join(start, entry))) return start
  return dirname(start) === start ? undefined : findUp(dirname(start), entry)
}

/** The folder of typedrill's own package.json, whether this runs from source or built. */
export const packageRoot: string = findUp(dirname(fileURLToPath(import.meta.url)), 'package.json') ?? process.cwd()

/** With links followed, as far as the path exists. */
export function realPath(typed: string): string {
  const path = resolve(typed)
  if (existsSync(path)) return realpathSync.native(path)
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path))
}

export function isInNodeModules(path: string): boolean {
  return path.split(sep).includes('node_modules')
}
