// Runs before anything is installed, so it imports only Node's own modules.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/**
 * @param {{ isPreparing?: boolean }} [options] In npm's `prepare` step, whatever npm has installed is left as it is.
 * @returns {Promise<void>}
 */
export async function ensureReady({ isPreparing = false } = {}) {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
  if (major < 20 || (major === 20 && minor < 19)) stop(`Node 20.19 or newer is needed, and this is ${process.version}.`)
  const isReady = isPreparing ? existsSync(join(root, 'node_modules', 'esbuild')) : isInstalled()
  if (!isReady) await installPackages()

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
  try {
    const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'))
    return Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every((name) => {
      const { version } = JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8'))
      return version === packages[`node_modules/${name}`].version
    })
  } catch {
    return false
  }
}

/** @returns {Promise<void>} */
async function installPackages() {
  console.error('typedrill: installing packages (first run only)…')
  const { spawnSync } = await import('node:child_process')
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']
  // The flags of the npm that started this one reach it through the environment.
  args.push('--dry-run=false', '--global=false')
  const npm = process.env.npm_execpath
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = { cwd: root, stdio: ['ignore', 2, 2] }
  // On Windows `npm` is a batch file, which only a shell can start.
  const { status } = npm?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [npm, ...args], options)
    : spawnSync(`npm ${args.join(' ')}`, { ...options, shell: true })
  if (status !== 0) stop('`npm ci` failed. Check the network connection, then try again.')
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
