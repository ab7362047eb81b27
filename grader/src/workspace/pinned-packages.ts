// What only a site or the extension needs has a lock file of its own, and is installed when it is first asked for.
import { spawnSync } from 'node:child_process'
import { accessSync, constants, existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import { GRADER_FOLDER } from '../core/model/layout.ts'
import { packageRoot } from '../disk/paths.ts'
import { userCacheFolder } from '../disk/store.ts'
import { digestOf } from './record.ts'
import { write } from './sync.ts'

const LOCK = 'package-lock.json'

export function hasPinned(name: string): boolean {
  return existsSync(join(packageRoot, 'grader', name, LOCK))
}

/** Gives the folder whose node_modules has the packages that `grader/<name>` pins. */
export function pinnedPackages(name: string, beforeInstall: () => void): string {
  const pinned = join(packageRoot, 'grader', name)
  const edition = digestOf(readFileSync(join(pinned, LOCK))).slice(0, 16)
  const cached = join(userCacheFolder(), 'typedrill', `${name}-${edition}`)
  const stampIn = (dir: string): string => join(dir, 'node_modules', `.typedrill-${edition}`)
  if (existsSync(stampIn(pinned))) return pinned
  // All of a workspace's copy of the grader is committed. A checkout has its own, where the type checker looks for them.
  const dir = isWritable(pinned) && basename(packageRoot) !== GRADER_FOLDER ? pinned : cached
  if (existsSync(stampIn(dir))) return dir

  beforeInstall()
  if (dir !== pinned)
    for (const file of ['package.json', LOCK]) write(join(dir, file), readFileSync(join(pinned, file)))
  install(dir)
  write(stampIn(dir), '')
  return dir
}

function install(cwd: string): void {
  // The flags of the npm that started this one reach it through the environment.
  const flags =
    '--prefix . --include=dev --include=optional --ignore-scripts --no-audit --no-fund --dry-run=false --global=false'
  // On Windows `npm` is a batch file, which only a shell can start.
  const { status } = spawnSync(`npm ci ${flags} --loglevel=error`, { cwd, shell: true, stdio: ['ignore', 2, 2] })
  if (status !== 0)
    throw new TypedrillError(`\`npm ci\` failed in ${cwd}. Check the network connection, then try again.`)
}

function isWritable(dir: string): boolean {
  try {
    accessSync(dir, constants.W_OK)
    return true
  } catch {
    return false
  }
}
