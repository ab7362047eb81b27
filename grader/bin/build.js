import { execFileSync, spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import * as esbuild from 'esbuild'
import { leastNode } from './node-version.js'

/** Stands for the digest of a bundle until that is known. */
const DIGEST = 'digest-of-this-build'

/** @type {esbuild.BuildOptions} */
const COMMON = {
  bundle: true,
  platform: 'node',
  target: `node${leastNode}`,
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  external: ['tsx', 'tsx/*'],
  logLevel: 'silent',
}

/**
 * Bundles the grader, because loading its several hundred modules one by one would take longer than
 * grading a challenge.
 * @param {string} root
 * @param {string} stamp
 * @returns {Promise<void>}
 */
export async function build(root, stamp) {
  const dist = join(root, 'grader', 'dist')
  /** @type {(entry: string, options: esbuild.BuildOptions) => Promise<string>} */
  const bundle = async (entry, options) =>
    (await esbuild.build({ ...COMMON, ...options, absWorkingDir: root, entryPoints: [entry], write: false }))
      .outputFiles[0]?.text ?? ''
  const [commands, library, classReport] = await Promise.all([
    // A script and not a module, since only a script's bytecode can be cached. A command's modules still start when it runs.
    bundle('grader/src/cli/main.ts', {
      format: 'cjs',
      supported: { 'dynamic-import': false },
      define: { 'import.meta.url': '__url', BUILD_DIGEST: `'${DIGEST}'` },
    }),
    // Bundled CommonJS packages call `require` for Node's own modules.
    bundle('grader/src/index.ts', {
      format: 'esm',
      define: { BUILD_DIGEST: `'${DIGEST}'` },
      banner: {
        js: "import { createRequire as __require_ } from 'node:module'; const require = __require_(import.meta.url);",
      },
    }),
    bundle('grader/src/web/class-report/main.ts', { platform: 'browser', target: 'es2022', format: 'esm' }),
  ])
  const id = createHash('sha256').update(commands).digest('hex').slice(0, 16)
  const files = {
    'commands.js': `/*${id}*/(function (module, require, __url) {${asAscii(commands.replaceAll(DIGEST, id))}\n})`,
    'cli.js': readFileSync(join(root, 'grader', 'bin', 'load.js'), 'utf8'),
    'index.js': library.replaceAll(DIGEST, id),
    'class-report.js': classReport,
  }

  // Files are swapped in whole, so that a second `npm start` never loads half of one.
  mkdirSync(dist, { recursive: true })
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(dist, `.${process.pid}`), text)
    renameSync(join(dist, `.${process.pid}`), join(dist, name))
  }
  for (const name of readdirSync(dist).filter((one) => !(one in files) && !one.startsWith('.'))) {
    // Not `rmSync`, which on Windows can fail on a path that is not ASCII.
    await rm(join(dist, name), { recursive: true, force: true })
  }

  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc')
  execFileSync(process.execPath, [tsc, '-p', join(root, 'grader', 'tsconfig.types.json')], { stdio: ['ignore', 2, 2] })
  // A typical run, so that the cached bytecode is that of grading. Its verdict is of no interest.
  spawnSync(process.execPath, [join(root, 'grader', 'bin', 'typedrill.js'), 'pick', '--solutions', '--no-cache'], {
    stdio: 'ignore',
  })
  writeFileSync(join(dist, 'stamp'), stamp)
}

/**
 * ASCII is read without decoding. esbuild escapes all else, except in regular expressions and comments.
 * @param {string} code
 * @returns {string}
 */
function asAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
