// Builds the extension, and packs it as VS Code installs it. Microsoft's own packer needs a newer Node than typedrill does.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as Esbuild from 'esbuild'
import { strToU8, zipSync } from 'fflate'
import { formatJson } from '../core/report/json.ts'
import { packageRoot } from '../disk/paths.ts'
import { licencesOf, manifestIn } from '../workspace/licences.ts'
import { pinnedPackages } from '../workspace/pinned-packages.ts'

const SOURCE = join(packageRoot, 'grader', 'src', 'editor', 'extension')
const COPIED = ['README.md', 'icon.svg', 'page.css']
const TYPES = {
  js: 'application/javascript',
  json: 'application/json',
  md: 'text/markdown',
  svg: 'image/svg+xml',
  css: 'text/css',
  txt: 'text/plain',
  vsixmanifest: 'text/xml',
}

/** Gives the folder whose node_modules has the extension's build tools. */
export function editorPackages(onInstall: (line: string) => void): string {
  return pinnedPackages('editor', () => onInstall("installing the extension's build tools (first time only)…"))
}

export async function buildVsix(onInstall: (line: string) => void): Promise<Uint8Array> {
  const packages = editorPackages(onInstall)
  const { version } = manifestIn(packageRoot)
  const manifest = { ...JSON.parse(readFileSync(join(SOURCE, 'manifest.json'), 'utf8')), version }
  const bundled = Object.keys(manifestIn(packages).dependencies ?? {}).filter((name) => name !== 'esbuild')
  const plugin = `node_modules/${manifest.contributes.typescriptServerPlugins[0].name}`
  const extension = {
    ...Object.fromEntries(COPIED.map((name) => [name, readFileSync(join(SOURCE, name), 'utf8')])),
    'package.json': formatJson(manifest),
    'main.js': await bundle(packages, 'main.ts'),
    [`${plugin}/index.js`]: await bundle(packages, 'plugin.cts'),
    [`${plugin}/package.json`]: formatJson({ version, main: 'index.js' }),
    'LICENSE.txt': `${readFileSync(join(packageRoot, 'LICENSE'), 'utf8')}\n${licencesOf(packages, bundled)}`,
  }
  const types = Object.entries(TYPES).map(([ending, type]) => `<Default Extension=".${ending}" ContentType="${type}"/>`)
  const files = {
    '[Content_Types].xml': `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join('')}</Types>`,
    'extension.vsixmanifest': `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
<Metadata><Identity Language="en-US" Id="${manifest.name}" Version="${version}" Publisher="${manifest.publisher}"/>
<DisplayName>${manifest.displayName}</DisplayName><Description>${manifest.description}</Description></Metadata>
<Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation><Dependencies/>
<Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>`,
    ...Object.fromEntries(Object.entries(extension).map(([name, text]) => [`extension/${name}`, text])),
  }
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])))
}

async function bundle(packages: string, entry: string): Promise<string> {
  const esbuild: typeof Esbuild = createRequire(join(packages, 'package.json'))('esbuild')
  const { outputFiles } = await esbuild.build({
    entryPoints: [join(SOURCE, entry)],
    nodePaths: [join(packages, 'node_modules')],
    // The tsconfig.json there is for checking.
    tsconfigRaw: {},
    external: ['vscode'],
    define: { BUILT_BY: JSON.stringify(packageRoot) },
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    minify: true,
    write: false,
    logLevel: 'silent',
  })
  return outputFiles[0]?.text ?? ''
}
