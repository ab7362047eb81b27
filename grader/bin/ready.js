// Runs before anything is installed, so it imports only Node's own modules. `init` copies it into each workspace.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = resolve(fileURLToPath(new URL('../..', import.meta.url)))
const manifest = readJson(root, 'package.json')
/** A workspace has the built grader in a folder of its own, with no source and no lock file. */
const isCheckout = 'devDependencies' in manifest
const home = isCheckout ? root : dirname(root)

/**
 * Makes the checkout or workspace ready, then runs typedrill in this process.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function start(args) {
  await ensureReady()
  const { INIT_CWD, npm_lifecycle_event: script, npm_config_user_agent: manager = '' } = process.env
  const isScript = ['start', 'watch', 'code'].includes(script ?? '')
  // npm runs scripts in the package's folder, but a typed path is meant from where it was typed.
  if (isScript && INIT_CWD) process.chdir(INIT_CWD)
  // npm takes away the `--` before the flags, and pnpm hands it on.
  const dashes = isScript && manager.startsWith('pnpm/') ? args.indexOf('--') : -1

  const { main } = await import(new URL('../dist/cli.js', import.meta.url).href).catch((error) =>
    stop(error.code?.match(/NOT_FOUND|ENOENT/) ? `the grader in ${root} is incomplete. Restore that folder.` : error),
  )
  await main(
    args.filter((_, at) => at !== dashes),
    { home, command: 'npm start' },
  )
}

/**
 * @param {{ isPreparing?: boolean }} [options] In npm's `prepare` step, whatever npm has installed is left as it is.
 * @returns {Promise<void>}
 */
export async function ensureReady({ isPreparing = false } = {}) {
  const isReady = isPreparing ? existsSync(join(home, 'node_modules', 'esbuild')) : isInstalled()
  if (!isReady) await installPackages()
  if (!isCheckout) return

  const stamp = sourceStamp()
  const stampFile = join(root, 'grader', 'dist', 'stamp')
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return
  console.error('typedrill: building the grader…')
  try {
    const { build } = await import('./build.js')
    await build(root, stamp)
  } catch (error) {
    stop(`the build failed: ${error instanceof Error ? error.message : error}`)
  }
}

/** @returns {boolean} */
function isInstalled() {
  const modules = join(home, 'node_modules')
  try {
    // The compiler is a native program, so packages that were copied from another system will not do.
    createRequire(realpathSync(join(modules, 'typescript', 'package.json'))).resolve(
      `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
    )
    // pnpm does not read npm's lock file, so of its choices only the pinned ones are held to a version.
    const lock = isCheckout && !existsSync(join(modules, '.pnpm')) ? readJson(root, 'package-lock.json') : undefined
    return Object.entries({ ...manifest.dependencies, ...manifest.devDependencies }).every(([name, range]) => {
      const { version } = readJson(modules, name, 'package.json')
      return lock ? version === lock.packages[`node_modules/${name}`].version : version === range || range[0] === '^'
    })
  } catch {
    return false
  }
}

/** @returns {Promise<void>} */
async function installPackages() {
  console.error('typedrill: installing packages (first run only)…')
  const { spawnSync } = await import('node:child_process')
  // Not `rmSync`, which on Windows can fail on a path that is not ASCII.
  const { rm } = await import('node:fs/promises')
  // npm looks for the native compiler only while it installs `typescript` itself.
  await rm(join(home, 'node_modules', 'typescript'), { recursive: true, force: true })
  const pinned = Object.entries(manifest.dependencies).map(([name, version]) => `${name}@${version}`)
  const args = isCheckout
    ? ['ci', '--include=dev']
    : ['install', '--no-save', '--no-package-lock', '--prefer-offline', ...pinned]
  args.push('--include=optional', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error')
  // The flags of the npm that started this one reach it through the environment.
  args.push('--dry-run=false', '--global=false')
  const npm = process.env.npm_execpath
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = { cwd: home, stdio: ['ignore', 2, 2] }
  // On Windows `npm` is a batch file, which only a shell can start.
  const { status } = npm?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [npm, ...args], options)
    : spawnSync(`npm ${args.join(' ')}`, { ...options, shell: true })
  if (status !== 0) stop(`\`npm ${args[0]}\` failed. Check the network connection, then try again.`)
}

/**
 * @param {string[]} path
 * @returns {any}
 */
function readJson(...path) {
  return JSON.parse(readFileSync(join(...path), 'utf8'))
}

/**
 * Changes whenever something that goes into the build does.
 * @returns {string}
 */
function sourceStamp() {
  const source = join(root, 'grader', 'src')
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'))
  return [...files.sort(), '../bin/build.js', '../../package.json', '../../package-lock.json']
    .map((file) => statSync(join(source, file), { throwIfNoEntry: false }))
    .map((stats) => `${stats?.size}:${stats?.mtimeMs}`)
    .join()
}

/**
 * @param {string} message
 * @returns {never}
 */
function stop(message) {
  console.error(`typedrill: ${message}`)
  process.exit(2)
}
