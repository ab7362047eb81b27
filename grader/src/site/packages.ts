// What only a site needs is large, so it has a lock file of its own, and is installed when a site is first built.
import { spawnSync } from 'node:child_process'
import { accessSync, constants, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { TypedrillError } from '../core/base/errors.ts'
import { packageRoot } from '../disk/paths.ts'
import { userCacheFolder } from '../disk/store.ts'
import { digestOf } from '../workspace/record.ts'
import { write } from '../workspace/sync.ts'

const PINNED = join(packageRoot, 'grader', 'site')
const LOCK = 'package-lock.json'

/** Gives the folder whose node_modules has them. */
export function sitePackages(onInstall: (line: string) => void): string {
  if (!existsSync(join(PINNED, LOCK))) {
    throw new TypedrillError(
      "This copy of the grader cannot build a site. Run it from typedrill's own folder, with --suite.",
    )
  }
  const edition = digestOf(readFileSync(join(PINNED, LOCK))).slice(0, 16)
  const own = [PINNED, join(userCacheFolder(), 'typedrill', `site-${edition}`)] as const
  const stampIn = (dir: string): string => join(dir, 'node_modules', `.typedrill-${edition}`)
  const installed = own.find((dir) => existsSync(stampIn(dir)))
  if (installed) return installed

  const dir = isWritable(PINNED) ? PINNED : own[1]
  onInstall("installing the compiler's WebAssembly build and the editor (first site only, about 75 MB)…")
  if (dir !== PINNED)
    for (const name of ['package.json', LOCK]) write(join(dir, name), readFileSync(join(PINNED, name)))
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
