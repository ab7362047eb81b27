import {
  isClassDeclaration,
  isFunctionDeclaration,
  isInterfaceDeclaration,
  isTypeAliasDeclaration,
  isTypeNode,
  type Node,
  type SourceFile,
  SyntaxKind,
  type TypeParameterDeclaration,
} from 'typescript/ast'
import { applied, type Change, insertion } from '../inspect/changes.ts'
import { descendants } from '../inspect/syntax.ts'
import { isOutsideLibs, type TypeReader } from '../inspect/type-reader.ts'
import { ancestry, roleOf, typeParametersOf } from '../inspect/type-syntax.ts'
import {
  calledIn,
  isReference,
  listed,
  nameIn,
  recordAlias,
  type Scope,
  scopeOf,
  type Twin,
  twinDeclarations,
  usesThis,
} from './twins.ts'

const DECLARES_TYPE = [SyntaxKind.TypeAliasDeclaration, SyntaxKind.InterfaceDeclaration, SyntaxKind.ClassDeclaration]

/** Which declarations a trace goes into. */
export interface Reach {
  /** The file that the trace is about. */
  first: SourceFile
  /** Is not asked of the compiler's own declarations. */
  follows(declaration: Node): boolean
}

/** Where a walk starts: an alias with no parameters, which the plan adds to a file. */
export interface Entry {
  name: string
  path: string
  scope: Scope
}

/** The twins of all that some entry points lead to, and the text that declares them. */
export class Plan {
  readonly #types: TypeReader
  readonly #reach: Reach
  readonly #builtIns: boolean
  readonly #twins = new Map<Node, Twin>()
  readonly #targets = new Map<Node, Twin>()
  readonly #added = new Map<SourceFile, Change[]>()
  #names = 0

  constructor(types: TypeReader, reach: Reach, builtIns: boolean) {
    this.#types = types
    this.#reach = reach
    this.#builtIns = builtIns
  }

  /** An entry point at a type, or at an interface, class or function. It is declared beside that, where the same names are in reach. */
  async enterAt(node: Node): Promise<Entry> {
    const entry = await this.#entry(node)
    const { name = node } = isTypeNode(node) ? {} : (node as { name?: Node })
    const gives = (isFunctionDeclaration(node) ? 'typeof ' : '') + name.getText()
    this.#addBeside(node, recordAlias(entry.name, [], entry.scope, gives))
    return entry
  }

  /** An entry point at a type in a signature, if it has anything to show. `given` is code that holds in `caller`. */
  async enterWith(
    type: Node,
    parameters: readonly TypeParameterDeclaration[],
    given: readonly string[],
    caller: SourceFile,
  ): Promise<Entry | undefined> {
    if (usesThis(type)) return undefined
    const entry = await this.#entry(type)
    const { name, scope } = entry
    if (scope.sites.length === 0) return undefined
    // The arguments are written with the caller's names, and reach the signature's file as globals.
    const names = given.map((_, at) => `${name}$${at}`)
    const globals = given.map((code, at) => `type ${names[at]} = ${code};`).join('')
    this.#add(caller, caller.text.length, caller.externalModuleIndicator ? `declare global { ${globals} }` : globals)
    const general = recordAlias(`${name}$of`, parameters, scope, type.getText())
    this.#addBeside(type, `${general}type ${name} = ${name}$of${listed(names)};`)
    return entry
  }

  /** The new text of each file that gains a twin, by its path. */
  overlay(): Record<string, string> {
    return Object.fromEntries([...this.#added].map(([{ fileName, text }, added]) => [fileName, applied(text, added)]))
  }

  async #entry(node: Node): Promise<Entry> {
    await this.#resolve([node])
    const scope = scopeOf(node, this.#targets)
    await this.#declare(calledIn(scope))
    return { name: this.#freshName(), path: node.getSourceFile().fileName, scope }
  }

  /** Declares these twins and those that they lead to, with one round of questions for each level. */
  async #declare(called: readonly Twin[]): Promise<void> {
    const twins = [...new Set(called)].filter(({ scope }) => !scope)
    if (twins.length === 0) return
    const bodyOf = ({ declaration }: Twin): Node =>
      isTypeAliasDeclaration(declaration) ? declaration.type : declaration
    await this.#resolve(twins.map(bodyOf))
    const next = twins.flatMap((twin) => {
      twin.scope = scopeOf(bodyOf(twin), this.#targets)
      this.#addBeside(twin.declaration, twinDeclarations(twin, twin.scope))
      return calledIn(twin.scope)
    })
    await this.#declare(next)
  }

  /** Finds what the names in some code refer to. */
  async #resolve(code: readonly Node[]): Promise<void> {
    const references = code.flatMap(descendants).filter(isReference)
    const found = await this.#types.declarationsOf(references.map(nameIn))
    const declarations = await Promise.all(
      found.map((handles) => {
        const first = handles.find(({ kind }) => DECLARES_TYPE.includes(kind))
        const isOpened = first && (isOutsideLibs(first) || (this.#builtIns && first.kind === DECLARES_TYPE[0]))
        return isOpened ? first.resolve() : undefined
      }),
    )
    for (const [at, reference] of references.entries()) {
      const declaration = declarations[at]
      if (!declaration || !this.#follows(reference, declaration)) continue
      const twin = this.#twins.get(declaration) ?? ({ name: this.#freshName(), declaration } as Twin)
      this.#twins.set(declaration, twin)
      this.#targets.set(reference, twin)
    }
  }

  #follows(reference: Node, declaration: Node): boolean {
    const source = declaration.getSourceFile()
    if (isOutsideLibs(source) && !this.#reach.follows(declaration)) return false
    if (isTypeAliasDeclaration(declaration)) return declaration.type.kind !== SyntaxKind.IntrinsicKeyword
    const isDefault = declaration.getModifiers()?.some(({ kind }) => kind === SyntaxKind.DefaultKeyword)
    if (typeParametersOf(declaration).length === 0 || isDefault) return false
    if (source === this.#reach.first) return true
    // A library's interfaces lead to one another without end, and would bury the steps that were asked for.
    if (reference.getSourceFile().fileName.includes('/node_modules/')) return false
    const isFromMember =
      reference.getSourceFile() !== this.#reach.first &&
      ancestry(reference).some((node) => isInterfaceDeclaration(node) || isClassDeclaration(node))
    return !isFromMember && roleOf(reference) === 'result'
  }

  #freshName(): string {
    return `$twin${this.#names++}`
  }

  /** After the comments before the statement, as a `#!` line or a `/// <reference>` has to stay first. */
  #addBeside(node: Node, code: string): void {
    const statement = ancestry(node).find((one) => !isTypeNode(one) && (one.parent as Partial<SourceFile>)?.statements)
    this.#add(node.getSourceFile(), (statement ?? node).getStart(), code)
  }

  #add(source: SourceFile, offset: number, code: string): void {
    const added = this.#added.get(source) ?? []
    added.push(insertion(offset, `\n;${code};\n`))
    this.#added.set(source, added)
  }
}
