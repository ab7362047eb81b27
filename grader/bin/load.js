// Built into dist/cli.js. It starts the bundled commands from cached bytecode; compiling them would take longer than a check.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
// An `import` of these would load every lazy part of them.
const fs = require('node:fs')
const { Script } = require('node:vm')

const bundle = new URL('commands.js', import.meta.url)
const source = fs.readFileSync(bundle, 'latin1')
// V8 checks only the length of the source, so the name has the digest that the bundle opens with.
const cache = new URL(`${source.slice(2, 18)}-${process.version}-${process.platform}-${process.arch}.cache`, bundle)

/** @returns {Buffer | undefined} */
function readCache() {
  try {
    return fs.readFileSync(cache)
  } catch {
    return undefined
  }
}

/** @returns {void} */
function writeCache() {
  const draft = new URL(`.${process.pid}.cache`, bundle)
  try {
    fs.writeFileSync(draft, script.createCachedData())
    fs.renameSync(draft, cache)
  } catch {
    // In a read-only install, every run compiles the bundle.
  }
}

const cachedData = readCache()
const script = new Script(source, { filename: bundle.href, ...(cachedData ? { cachedData } : {}) })
// At the end of a run, it also holds the functions that the run has used.
if (!cachedData || script.cachedDataRejected) process.once('exit', writeCache)

const module = { exports: { main: undefined } }
script.runInThisContext()(module, require, import.meta.url)

export const { main } = module.exports
