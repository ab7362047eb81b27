import { isTypeNode, isTypeReferenceNode, type Node, type SourceFile, type TypeNode } from 'typescript/ast'
import { type Diagnostic as CompilerDiagnostic, type Project, SymbolFlags, type Type } from 'typescript/async'
import {
  type Blank,
  CompilerFault,
  checkedFiles,
  type Diagnostic,
  type ProgramSpec,
  type Reference,
  type Shape,
  type Span,
} from '../model/program.ts'
import { type AnswerSyntax, readAnswerSyntax } from './answer-syntax.ts'
import { blankOf, blankOfValue } from './blank.ts'
import { type BuiltInUse, findBuiltInUses } from './built-ins.ts'
import { type Hover, hoverAt } from './hover.ts'
import { type Outline, type OutlineOptions, outlineOf } from './outline.ts'
import { descendants, nodeAt } from './syntax.ts'
import { oneLine } from './tokens.ts'
import { TypeReader } from './type-reader.ts'

type RunTsc = (spec: ProgramSpec) => Promise<Diagnostic[]>

/** A program that the compiler has open. What is learnt of its types must be plain data before it closes. */
export class OpenProgram {
  readonly #project: Project
  readonly spec: ProgramSpec
  readonly #root: string
  readonly #runTsc: RunTsc | undefined
  readonly #sources = new Map<string, Promise<SourceFile | undefined>>()
  #syntactic: Promise<readonly CompilerDiagnostic[]> | undefined

  /** `root` is the folder that the program's files appear to be in. */
  constructor(project: Project, spec: ProgramSpec, root: string, runTsc?: RunTsc) {
    this.#project = project
    this.spec = spec
    this.#root = root
    this.#runTsc = runTsc
  }

  /** What `tsc --noEmit` reports: the syntax errors if there are any, and otherwise the type errors. */
  async diagnostics(files: readonly string[] = checkedFiles(this.spec)): Promise<Diagnostic[]> {
    const found = await (this.#runTsc ? this.#tscDiagnostics(this.#runTsc, files) : this.#residentDiagnostics(files))
    const order = ({ file = '' }: Diagnostic): number => this.spec.roots.indexOf(file)
    const unique = new Map(found.map((one) => [`${one.file} ${one.start} ${one.message}`, one]))
    return [...unique.values()].sort((a, b) => order(a) - order(b) || a.start - b.start || a.code - b.code)
  }

  /** The syntax errors and the type errors of one file, whatever the others hold. */
  async errorsIn(file: string): Promise<Diagnostic[]> {
    return (await this.errorsInEach([file])).flat()
  }

  /** The same for each of several files, which are checked in this order. */
  async errorsInEach(files: readonly string[]): Promise<Diagnostic[][]> {
    const { program } = this.#project
    const paths = files.map((file) => this.#root + file)
    const [syntactic, ...semantic] = await Promise.all([
      program.getSyntacticDiagnostics(paths),
      ...paths.map((path) => program.getSemanticDiagnostics(path)),
    ])
    return paths.map((path, at) =>
      [...syntactic.filter(({ fileName }) => fileName === path), ...(semantic[at] ?? [])].map((one) =>
        plain(one, this.#root),
      ),
    )
  }

  /** Fetches syntax trees and syntax errors in one exchange, to spare the later questions a wait each. */
  async preload(files: readonly string[]): Promise<void> {
    await Promise.all([...files.map((file) => this.source(file)), this.#runTsc ? undefined : this.syntaxErrors()])
  }

  /** For questions that lead from one type to the next. */
  get types(): TypeReader {
    return new TypeReader(this.#project, this.#root)
  }

  async answerSyntax(file: string): Promise<AnswerSyntax> {
    return readAnswerSyntax(await this.source(file))
  }

  /** Where the named exports of a file rely on one of the built-ins. */
  async builtInUses(file: string, builtIns: readonly string[], exports: readonly string[]): Promise<BuiltInUse[]> {
    return findBuiltInUses(this.#project.checker, await this.source(file), builtIns, exports)
  }

  async outline(file: string, options: OutlineOptions = {}): Promise<Outline> {
    return outlineOf(await this.source(file), options)
  }

  async hoverAt(file: string, at: number, forbidden: readonly string[]): Promise<Hover | undefined> {
    return hoverAt(this.#project.checker, await this.source(file), this.#root, at, forbidden)
  }

  async referenceAt(file: string, start: number): Promise<Reference> {
    const references = descendants(await this.source(file)).filter(isTypeReferenceNode)
    const node = references.find((one) => one.getStart() === start)
    return { text: oneLine(node?.getText() ?? ''), typeArguments: node?.typeArguments?.length ?? 0 }
  }

  async shapeAt(file: string, span: Span): Promise<Shape> {
    return this.types.shape(await this.#typeAt(file, span))
  }

  async shapeOf(node: Node): Promise<Shape> {
    const { checker } = this.#project
    const type = await (isTypeNode(node) ? checker.getTypeFromTypeNode(node) : checker.getTypeAtLocation(node))
    return this.types.shape(type)
  }

  async blankAt(file: string, span: Span): Promise<Blank | undefined> {
    return blankOf(await this.#typeAt(file, span))
  }

  /** Whether an export is `any`, `never` or `unknown`, whatever its arguments. */
  async blankOfExport(file: string, name: string): Promise<Blank | undefined> {
    const { checker } = this.#project
    const module = await checker.getSymbolAtLocation(await this.source(file))
    let symbol = module && (await checker.getMemberInModuleExports(module, name))
    if (symbol && symbol.flags & SymbolFlags.Alias) symbol = await checker.getAliasedSymbol(symbol)
    if (!symbol) return undefined
    if (symbol.flags & SymbolFlags.Type) return blankOf(await checker.getDeclaredTypeOfSymbol(symbol))
    return blankOfValue(checker, await checker.getTypeOfSymbol(symbol))
  }

  /** The work that the questions about types have taken so far. The compiler does not count that of `diagnostics`. */
  async instantiations(): Promise<number> {
    return (await this.#project.program.getStatistics()).instantiationCount
  }

  /** The further work that each group of types takes, when they are worked out in this order. */
  async instantiationsOfEach(groups: readonly { file: string; spans: readonly Span[] }[]): Promise<number[]> {
    const sources = await Promise.all(groups.map(({ file }) => this.source(file)))
    // The requests go out together, and the compiler answers them in order.
    const totals = await Promise.all(
      groups.map(async ({ spans }, at) => {
        const nodes = spans.map((span) => nodeAt(sources[at] as SourceFile, span) as TypeNode)
        const types = nodes.map((node) => this.#project.checker.getTypeFromTypeNode(node))
        return (await Promise.all([this.instantiations(), ...types]))[0]
      }),
    )
    return totals.map((total, at) => total - (totals[at - 1] ?? 0))
  }

  /** The files before those asked for are checked too, as a type that is already worked out costs less depth. */
  async #tscDiagnostics(runTsc: RunTsc, files: readonly string[]): Promise<Diagnostic[]> {
    const checked = checkedFiles(this.spec)
    const later = checked.slice(checked.findLastIndex((file) => files.includes(file)) + 1)
    const found = await runTsc({ ...this.spec, roots: this.spec.roots.filter((file) => !later.includes(file)) })
    return found.filter(({ file = '' }) => files.includes(file) || !checked.includes(file))
  }

  async #residentDiagnostics(files: readonly string[]): Promise<Diagnostic[]> {
    const { program } = this.#project
    const syntactic = await this.syntaxErrors()
    if (syntactic.length > 0) return syntactic.map((one) => plain(one, this.#root))
    // A request for each file fixes the order of checking, on which the place of some errors depends.
    const requests = files.map((file) => program.getSemanticDiagnostics(this.#root + file))
    // Asking for the errors that belong to no file makes the compiler check every file, so they come with the last.
    const isLast = files.includes(checkedFiles(this.spec).at(-1) ?? '')
    const found = await Promise.all([
      ...requests,
      program.getProgramDiagnostics(),
      isLast ? program.getGlobalDiagnostics() : [],
    ])
    return found.flat().map((one) => plain(one, this.#root))
  }

  syntaxErrors(): Promise<readonly CompilerDiagnostic[]> {
    const files = checkedFiles(this.spec).map((file) => this.#root + file)
    this.#syntactic ??= this.#project.program.getSyntacticDiagnostics(files)
    return this.#syntactic
  }

  async #typeAt(file: string, span: Span): Promise<Type> {
    return this.#project.checker.getTypeFromTypeNode(nodeAt(await this.source(file), span) as TypeNode)
  }

  async source(file: string): Promise<SourceFile> {
    if (!this.#sources.has(file)) this.#sources.set(file, this.#project.program.getSourceFile(this.#root + file))
    const source = await this.#sources.get(file)
    if (!source) throw new CompilerFault(`it lost ${file}`)
    return source
  }
}

function plain(diagnostic: CompilerDiagnostic, root: string): Diagnostic {
  const { fileName, pos, code } = diagnostic
  const message = messageOf(diagnostic, 0).replaceAll(root, '')
  return fileName ? { file: fileName.replace(root, ''), start: pos, code, message } : { start: 0, code, message }
}

function messageOf({ text, messageChain = [] }: CompilerDiagnostic, depth: number): string {
  return ['  '.repeat(depth) + text, ...messageChain.map((next) => messageOf(next, depth + 1))].join('\n')
}
