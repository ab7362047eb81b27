import { HELPERS_MODULE } from '../core/grading/rules.ts'
import { bridge } from '../core/inspect/bridge.ts'
import { topLevelNames } from '../core/inspect/tokens.ts'
import { FILES } from '../core/model/layout.ts'
import type { AnswerPart } from './answer-part.ts'
import type { Question } from './files.ts'
import { hostFilesFor } from './host.ts'
import { isDeclarationFile, type Place, resolveImport } from './repository.ts'

const IMPORT = /((?:(?:\{([^{}]*)\}\s*)?\bfrom|^\s*import|\bimport\s*\()\s*)(['"])([\w.@~#$][^'"\n]*)\3/gm
/** CommonJS's way to make a file a module. Without its `=`, it does the same in any module system. */
const EMPTY_EXPORT = /(\bexport\s*)=(?=\s*\{\s*\})/g
const HELPERS_PATH = /^[.@~#$].*\butils(\/index(\.d)?)?(\.[jt]s)?$/
const ONLY_HELPERS =
  /^(\s*(type\s+)?(Expect(True|False|Extends)?|(Not)?Equal|Alike|NotAny|Is(True|False)|Debug)\s*(,|$))+\s*$/

/** A challenge's files as one program. */
export interface Arrangement {
  files: Record<string, string>
  /** The file that has the cases, and where in it they begin. */
  cases: { file: string; from: number }
  /** Where each file that is not the answer came from, for messages. */
  sources: Record<string, string>
  /** For an answer that was taken out of its own file: its name for each thing that the cases ask for. */
  taken?: ReadonlyMap<string, string>
  /** The line of a syntax error that was cut out of that answer's file. */
  unparsed?: number | undefined
}

/** The answer with the cases that it came with. */
export function arrangeOwn(answer: string, question: Question, cases: string | number): Arrangement {
  const { path, casesPath = path } = question
  const arrangement: Arrangement = { files: {}, cases: { file: FILES.template, from: 0 }, sources: {} }
  const link = linker(arrangement, question, question.casesPath)
  if (typeof cases === 'number') {
    const head = link(answer.slice(0, cases), path)
    arrangement.cases.from = head.length
    return withHost(arrangement, { [FILES.template]: head + link(answer.slice(cases), path) })
  }
  arrangement.cases.file = FILES.visibleCases
  return withHost(arrangement, { [FILES.template]: link(answer, path), [FILES.visibleCases]: link(cases, casesPath) })
}

/** An answer from one copy of the collection with the cases of another. Both are made modules. */
export function arrangeForeign(
  { text, names, unparsed }: AnswerPart,
  origin: Place,
  cases: string,
  question: Question,
): Arrangement {
  const arrangement: Arrangement = {
    files: {},
    cases: { file: FILES.visibleCases, from: 0 },
    sources: {},
    taken: names,
    unparsed,
  }
  const linked = linker(arrangement, question, question.casesPath)(cases, question.casesPath ?? question.path)
  const exported = topLevelNames(text).flatMap(({ name, isExported }) => (isExported ? [name] : []))
  const exports = [...names].flatMap(([asked, own]) =>
    exported.includes(asked) ? [] : asked === own ? own : `${own} as ${asked}`,
  )
  // The cases get nothing else of the answer: its own `Pick` or `Readonly` must not stand in for the built-in.
  const { imports } = bridge(`export { ${[...names.keys()].join(', ')} }`, linked)
  return withHost(arrangement, {
    [FILES.template]: `${linker(arrangement, origin)(text, origin.path)}\n;export { ${exports.join(', ')} }`,
    [FILES.visibleCases]: linked + imports,
  })
}

/** Points imports at the program's own copies of the files, which it adds, or at the helpers. */
function linker(
  { files, sources }: Arrangement,
  place: Place,
  casesPath?: string,
): (code: string, path: string) => string {
  const { repository } = place
  const names = new Map([[place.path, './template'], ...(casesPath ? [[casesPath, './test-cases'] as const] : [])])
  const target = (specifier: string, imported: string, from: string): string => {
    if (specifier === HELPERS_MODULE) return specifier
    const path = resolveImport({ repository, path: from }, specifier)
    if (path === undefined)
      return HELPERS_PATH.test(specifier) || ONLY_HELPERS.test(imported) ? HELPERS_MODULE : specifier
    if (!names.has(path)) {
      const name = `imported-${Object.keys(sources).length + 1}`
      const file = name + (isDeclarationFile(path) ? '.d.ts' : '.ts')
      names.set(path, `./${name}`)
      sources[file] = path
      files[file] = link(repository.textOf(path) ?? '', path)
    }
    return names.get(path) as string
  }
  const link = (code: string, path: string): string =>
    code
      .replace(EMPTY_EXPORT, '$1 ')
      .replace(
        IMPORT,
        (_, start, imported = '', quote, specifier) => `${start}${quote}${target(specifier, imported, path)}${quote}`,
      )
  return link
}

function withHost(arrangement: Arrangement, main: Record<string, string>): Arrangement {
  const files = { ...arrangement.files, ...main }
  return { ...arrangement, files: { ...files, ...hostFilesFor(Object.values(files)) } }
}
