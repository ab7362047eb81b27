// Installs what the grader beside this file needs, then runs it. It imports only Node's own modules until then.
import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const home = fileURLToPath(new URL('..', import.meta.url))
const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'))

const [major, minor] = process.versions.node.split('.').map(Number)
if (major * 1000 + minor < 20_019) giveUp(`Node 20.19 or newer is needed, and this is ${process.version}.`)
if (!hasPackages()) install()

// npm runs scripts in the package's folder, but a typed path is meant from where it was typed.
if (process.env.INIT_CWD && ['start', 'watch'].includes(process.env.npm_lifecycle_event)) {
  process.chdir(process.env.INIT_CWD)
}

const grader = await import('./grader/dist/cli.js').catch(() =>
  giveUp(`the grader in ${fileURLToPath(new URL('.', import.meta.url))} is incomplete. Restore that folder.`),
)
await grader.main(process.argv.slice(2), { home, command: 'npm start' })

/** @returns {boolean} */
function hasPackages() {
  const manifestOf = (name) => join(home, 'node_modules', name, 'package.json')
  try {
    // The compiler is a native program, so packages that were copied from another system will not do.
    createRequire(manifestOf('typescript')).resolve(
      `@typescript/typescript-${process.platform}-${process.arch}/package.json`,
    )
    return Object.entries(dependencies).every(
      ([name, version]) => JSON.parse(readFileSync(manifestOf(name), 'utf8')).version === version,
    )
  } catch {
    return false
  }
}

/** @returns {void} */
function install() {
  console.error('typedrill: installing packages (first run only)…')
  // npm looks for the native compiler only while it installs `typescript` itself.
  rmSync(join(home, 'node_modules', 'typescript'), { recursive: true, force: true })
  const flags = ['--no-save', '--no-package-lock', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund']
  const wanted = Object.entries(dependencies).map(([name, version]) => `${name}@${version}`)
  const words = ['install', ...flags, '--prefer-offline', '--loglevel=error', ...wanted]
  const cli = process.env.npm_execpath ?? ''
  // On Windows `npm` is a batch file, which only a shell can start.
  const [command, args] = cli.endsWith('npm-cli.js')
    ? [process.execPath, [cli, ...words]]
    : [`npm ${words.join(' ')}`, []]
  const { status } = spawnSync(command, args, { cwd: home, stdio: ['ignore', 2, 2], shell: args.length === 0 })
  if (status !== 0) giveUp('`npm install` failed. Check the network connection, then try again.')
}

/**
 * @param {string} reason
 * @returns {never}
 */
function giveUp(reason) {
  process.stderr.write(`typedrill: ${reason}\n`)
  process.exit(2)
}
