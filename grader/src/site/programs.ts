import { existsSync, readFileSync, renameSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import type * as Esbuild from 'esbuild'
import { packageRoot } from '../disk/paths.ts'
import { licencesOf, manifestIn } from '../workspace/licences.ts'
import { write } from '../workspace/sync.ts'

export const SOURCE = join(packageRoot, 'grader', 'src', 'web', 'site')
const WASM = '@typescript/typescript-wasip1-wasm'
/** Those of typedrill's own packages that end up in a site. */
const SHARED = [
  '@type-challenges/utils',
  'crc-32',
  'fastest-levenshtein',
  'fflate',
  'marked',
  'picocolors',
  'ts-fsrs',
  'typescript',
  'valibot',
]

/** One of the site's scripts or style sheets, with all that it imports. `packages` is from `sitePackages`. */
export async function bundle(packages: string, entry: string, define: Record<string, string> = {}): Promise<string> {
  const esbuild: typeof Esbuild = createRequire(join(packages, 'package.json'))('esbuild')
  const { outputFiles } = await esbuild.build({
    entryPoints: [resolve(SOURCE, entry)],
    nodePaths: [join(packages, 'node_modules')],
    // The tsconfig.json there is for checking. A package's own is not read inside node_modules.
    tsconfigRaw: {},
    jsx: 'automatic',
    jsxImportSource: 'preact',
    // The compiler's client loads this only to reach a process.
    external: ['./jsonrpc.js'],
    bundle: true,
    // A module script does not run from a file, and the page must be able to say so.
    format: 'iife',
    target: 'es2022',
    minify: true,
    legalComments: 'none',
    define,
    write: false,
    logLevel: 'silent',
  })
  return outputFiles[0]?.text ?? ''
}

/** The WebAssembly build, gzipped. That takes seconds, so the result is kept. */
export function packedCompiler(packages: string): Uint8Array {
  const folder = join(packages, 'node_modules', WASM, 'lib')
  const packed = join(folder, 'tsc.wasm.gz')
  if (existsSync(packed)) return readFileSync(packed)
  const bytes = gzipSync(readFileSync(join(folder, 'tsc.wasm')))
  write(`${packed}.${process.pid}`, bytes)
  renameSync(`${packed}.${process.pid}`, packed)
  return bytes
}

export function notices(packages: string): string {
  const names = Object.keys(manifestIn(packages).dependencies ?? {}).filter((name) => name !== 'esbuild')
  const own = `==== typedrill ====\n\n${readFileSync(join(packageRoot, 'LICENSE'), 'utf8')}`
  return [own, licencesOf(packageRoot, SHARED), licencesOf(packages, names)].join('\n')
}
