import { dirname, join } from 'node:path'
import { HELPERS_MODULE } from '../../core/grading/rules.ts'
import { bridge } from '../../core/inspect/bridge.ts'
import { isModule, topLevelNames } from '../../core/inspect/tokens.ts'
import { FILES } from '../../core/model/layout.ts'
import { textIfAny } from '../../disk/decode.ts'
import { isInside, portablePath } from '../../disk/paths.ts'
import type { CollectedFile } from '../types.ts'
import { casesPathOf } from './files.ts'

const RELATIVE_IMPORT = /((?:\bfrom|\bimport|\bimport\s*\()\s*)(['"])(\.\.?\/[^'"\n]*)\2/g
const HELPERS_PATH = /\/utils(\/index(\.d)?)?(\.[jt]s)?$/
const IMPORTS_ANSWER = /from\s*['"]\.\/template(\.[jt]s)?['"]/

/** What a browser would have provided. */
const HOST_NAMES = {
  console: 'declare var console: { [method: string]: (...data: any[]) => void }',
  alert: 'declare function alert(message?: any): void',
}

/** A challenge's files as one program. */
export interface Arrangement {
  files: Record<string, string>
  /** The file that has the cases, and where in it they begin. */
  cases: { file: string; from: number }
  /** Where each file that is not the answer came from, for messages. */
  sources: Record<string, string>
}

/** The answer with the cases that it came with. */
export function arrangeOwn(answer: string, place: CollectedFile, cases: string | number): Arrangement {
  const arrangement: Arrangement = { files: {}, cases: { file: FILES.template, from: 0 }, sources: {} }
  const link = linker(arrangement, place)
  if (typeof cases === 'number') {
    const head = link(answer.slice(0, cases), place.path)
    arrangement.cases.from = head.length
    return withHost(arrangement, { [FILES.template]: head + link(answer.slice(cases), place.path) })
  }
  arrangement.cases.file = FILES.visibleCases
  return withHost(arrangement, {
    [FILES.template]: link(answer, place.path),
    [FILES.visibleCases]: link(cases, place.path),
  })
}

/** An answer from one copy of the collection with the cases of another, whether or not each is a module. */
export function arrangeForeign(
  answer: string,
  origin: CollectedFile,
  cases: string,
  place: CollectedFile,
): Arrangement {
  const arrangement: Arrangement = { files: {}, cases: { file: FILES.visibleCases, from: 0 }, sources: {} }
  const needsBridge = IMPORTS_ANSWER.test(cases) || isModule(answer) || origin.form === 'single'
  const { exports, imports } = needsBridge ? bridge(answer, cases) : { exports: '', imports: '' }
  return withHost(arrangement, {
    [FILES.template]: linker(arrangement, origin)(answer, origin.path) + exports,
    [FILES.visibleCases]: linker(arrangement, place)(cases, place.path) + imports,
  })
}

/** Points relative imports at the program's own copies of the files, which it adds, or at the helpers. */
function linker({ files, sources }: Arrangement, place: CollectedFile): (code: string, path: string) => string {
  const names = new Map([
    [place.path, './template'],
    ...(place.form === 'pair' ? [[casesPathOf(place), './test-cases'] as const] : []),
  ])
  const target = (specifier: string, from: string): string => {
    const base = join(dirname(from), specifier.replace(/\.[jt]s$/, ''))
    for (const path of [`${base}.ts`, `${base}.d.ts`, join(base, 'index.ts'), join(base, 'index.d.ts')]) {
      const known = names.get(path)
      if (known) return known
      const text = isInside(place.root, path) ? textIfAny(path) : undefined
      if (text === undefined) continue
      const name = `imported-${Object.keys(sources).length + 1}`
      const file = name + (path.endsWith('.d.ts') ? '.d.ts' : '.ts')
      names.set(path, `./${name}`)
      sources[file] = portablePath(place.root, path)
      files[file] = link(text, path)
      return `./${name}`
    }
    return HELPERS_PATH.test(specifier) ? HELPERS_MODULE : specifier
  }
  const link = (code: string, path: string): string =>
    code.replace(RELATIVE_IMPORT, (_, start, quote, specifier) => `${start}${quote}${target(specifier, path)}${quote}`)
  return link
}

function withHost(arrangement: Arrangement, main: Record<string, string>): Arrangement {
  const files = { ...arrangement.files, ...main }
  const globals = Object.values(files).filter((text) => /console|alert/.test(text) && !isModule(text))
  const declared = globals.flatMap(topLevelNames).map(({ name }) => name)
  const host = Object.entries(HOST_NAMES).filter(([name]) => !declared.includes(name))
  return { ...arrangement, files: { ...files, 'host.d.ts': host.map(([, declaration]) => declaration).join('\n') } }
}
