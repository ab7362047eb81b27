import { existsSync, readFileSync, renameSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join, resolve } from 'node:path'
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
  const { outputFiles } = await build(packages, entry, { format: 'iife', define })
  return outputFiles?.[0]?.text ?? ''
}

export interface Modules {
  /** By name. A name has its digest. */
  files: Record<string, string>
  entry: string
  /** Those that the entry needs before it can run. */
  imports: string[]
}

/** The page's script, split so that what it loads with `import()` is left out of the first load. */
export async function pageModules(packages: string): Promise<Modules> {
  const { outputFiles = [], metafile } = await build(packages, 'page/main.tsx', {
    format: 'esm',
    splitting: true,
    metafile: true,
    // So that the digests do not depend on the folder that the command is run in.
    absWorkingDir: SOURCE,
    outdir: 'files',
    entryNames: 'page-[hash]',
    chunkNames: '[name]-[hash]',
  })
  const [entry = '', output] =
    Object.entries(metafile?.outputs ?? {}).find(([, { entryPoint }]) => entryPoint?.endsWith('page/main.tsx')) ?? []
  return {
    files: Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text])),
    entry: basename(entry),
    imports: (output?.imports ?? []).flatMap(({ kind, path }) => (kind === 'import-statement' ? basename(path) : [])),
  }
}

function build(packages: string, entry: string, options: Esbuild.BuildOptions): Promise<Esbuild.BuildResult> {
  const esbuild: typeof Esbuild = createRequire(join(packages, 'package.json'))('esbuild')
  return esbuild.build({
    entryPoints: [resolve(SOURCE, entry)],
    nodePaths: [join(packages, 'node_modules')],
    // The tsconfig.json there is for checking. A package's own is not read inside node_modules.
    tsconfigRaw: {},
    jsx: 'automatic',
    jsxImportSource: 'preact',
    // The compiler's client loads this only to reach a process.
    external: ['./jsonrpc.js'],
    bundle: true,
    target: 'es2022',
    minify: true,
    legalComments: 'none',
    write: false,
    logLevel: 'silent',
    ...options,
  })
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
