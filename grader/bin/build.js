import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import * as esbuild from 'esbuild'

/**
 * Bundles the grader, because loading its several hundred modules one by one would take longer than
 * grading a challenge. Each command is still a chunk of its own, loaded when it runs.
 * @param {string} root
 * @param {string} stamp
 * @returns {Promise<void>}
 */
export async function build(root, stamp) {
  const dist = join(root, 'grader', 'dist')
  const { outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: { cli: 'grader/src/cli/main.ts', index: 'grader/src/index.ts' },
    outdir: dist,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    external: ['tsx', 'tsx/*'],
    // Bundled CommonJS packages call `require` for Node's own modules.
    banner: {
      js: "import { createRequire as __require_ } from 'node:module'; const require = __require_(import.meta.url);",
    },
    write: false,
    logLevel: 'silent',
  })

  // Files are swapped in whole, so that a second `npm start` never loads half of one.
  mkdirSync(dist, { recursive: true })
  for (const { path, contents } of outputFiles) {
    const draft = join(dist, `.${process.pid}`)
    writeFileSync(draft, contents)
    renameSync(draft, path)
  }
  const current = new Set(outputFiles.map(({ path }) => basename(path)))
  for (const file of readdirSync(dist)) {
    if (file.endsWith('.js') && !current.has(file)) rmSync(join(dist, file), { force: true })
  }

  rmSync(join(dist, 'types'), { recursive: true, force: true })
  const tsc = join(root, 'node_modules', 'typescript', 'bin', 'tsc')
  execFileSync(process.execPath, [tsc, '-p', join(root, 'grader', 'tsconfig.types.json')], { stdio: ['ignore', 2, 2] })
  writeFileSync(join(dist, 'stamp'), stamp)
}
