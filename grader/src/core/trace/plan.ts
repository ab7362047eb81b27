import {
  isClassDeclaration,
  isExportSpecifier,
  isInterfaceDeclaration,
  isTypeAliasDeclaration,
  type Node,
  type SourceFile,
} from 'typescript/ast'
import { bridge } from '../inspect/bridge.ts'
import { applied, insertion } from '../inspect/changes.ts'
import { declaredNames, descendants } from '../inspect/syntax.ts'
import { ancestry, typeParametersOf } from '../inspect/type-syntax.ts'
import { FILES } from '../model/layout.ts'
import type { ProgramSpec } from '../model/program.ts'
import { type HasTwin, listed, type Scope, scopeOf, scopeOfMembers, twinDeclaration, twinName } from './twins.ts'

/** A declaration that has a twin. */
export interface Twin {
  name: string
  parameters: string[]
  scope: Scope
  /** The twins that the names in it lead to. */
  reach: ReadonlyMap<string, Twin>
}

/** The answer and its cases with twins added, and the entry points to those. */
export class Plan {
  readonly #answer: SourceFile
  readonly #cases: SourceFile
  readonly #inAnswer = new Map<string, Twin>()
  readonly #inCases: Map<string, Twin>
  /** Code to add to a file: at an offset, or else at its end. */
  readonly #added: { source: SourceFile; code: string; at?: number }[] = []

  /** `fixtures` are the statements beside the cases that use the answer. */
  constructor(answer: SourceFile, cases: SourceFile, fixtures: readonly Node[]) {
    this.#answer = answer
    this.#cases = cases
    const own = answer.statements.filter((node) => typeParametersOf(node).length > 0 || isTypeAliasDeclaration(node))
    this.#declare(own, this.#inAnswer)
    const shadowed = new Set(cases === answer ? [] : cases.statements.filter(declaresType).flatMap(declaredNames))
    this.#inCases = new Map([...this.#inAnswer].filter(([name]) => !shadowed.has(name)))
    if (cases === answer) return
    // With `export { Mine as Asked }`, the cases know a twin by its other name.
    for (const { name, propertyName } of descendants(answer).filter(isExportSpecifier)) {
      const twin = propertyName && this.#inAnswer.get(propertyName.text)
      if (!twin) continue
      this.#inCases.set(name.text, twin)
      this.#added.push({ source: answer, code: `export { ${twinName(twin.name)} as ${twinName(name.text)} }` })
    }
    this.#declare(fixtures, this.#inCases)
  }

  /** An entry point at a type among the cases. It is declared beside the type, where the same names are in reach. */
  enterAt(type: Node): Twin {
    const statement = ancestry(type).find(({ parent }) => (parent as Partial<SourceFile>)?.statements) ?? type
    const twin = this.#twin(this.#freshName(), undefined, scopeOf(type, hasTwinIn(this.#inCases)), this.#inCases)
    this.#added.push({
      source: this.#cases,
      code: `;${twinDeclaration(twin.name, undefined, twin.scope)}`,
      at: statement.pos,
    })
    return twin
  }

  /** An entry point at the return type of a signature, with the type arguments of a call, if it has anything to show. */
  enterReturn(signature: Node, returned: Node, typeArguments: readonly string[]): Twin | undefined {
    const scope = scopeOf(returned, hasTwinIn(this.#inAnswer))
    if (scope.sites.length === 0) return undefined
    const twin = this.#twin(this.#freshName(), signature, scope, this.#inAnswer)
    const general = `${twin.name}$of`
    this.#added.push(
      { source: this.#answer, code: twinDeclaration(general, signature, scope) },
      { source: this.#cases, code: `type ${twinName(twin.name)} = ${twinName(general)}${listed(typeArguments)};` },
    )
    return twin
  }

  /** `file` is the name of the cases' file. */
  program(spec: ProgramSpec, file: string): ProgramSpec {
    const textOf = (source: SourceFile): string => {
      const added = this.#added.filter((one) => one.source === source)
      const changes = added.map(({ code, at = source.text.length }) => insertion(at, `\n${code}\n`))
      return applied(source.text, changes)
    }
    const [answer, cases] = [textOf(this.#answer), textOf(this.#cases)]
    return withBridge(spec, file, answer, cases)
  }

  #freshName(): string {
    return `$way${this.#added.length}`
  }

  #twin(name: string, owner: Node | undefined, scope: Scope, reach: Twin['reach']): Twin {
    return { name, parameters: (owner ? typeParametersOf(owner) : []).map((one) => one.name.text), scope, reach }
  }

  #declare(statements: readonly Node[], twins: Map<string, Twin>): void {
    const named = new Map(statements.filter(declaresType).map((node) => [declaredNames(node).join(), node]))
    const hasTwin = (name: string): boolean => named.has(name) || twins.has(name)
    for (const [name, node] of named) {
      const scope = isTypeAliasDeclaration(node) ? scopeOf(node.type, hasTwin) : scopeOfMembers(node, hasTwin)
      const twin = this.#twin(name, node, scope, twins)
      twins.set(name, twin)
      const code = twinDeclaration(name, node, scope, name + listed(twin.parameters))
      this.#added.push({ source: node.getSourceFile(), code })
    }
  }
}

function declaresType(node: Node): boolean {
  return isTypeAliasDeclaration(node) || isInterfaceDeclaration(node) || isClassDeclaration(node)
}

function hasTwinIn(twins: Twin['reach']): HasTwin {
  return (name) => twins.has(name)
}

/** The program with these two texts, in which the cases see every name of the answer. */
export function withBridge(spec: ProgramSpec, file: string, answer: string, cases: string): ProgramSpec {
  const { exports, imports } = file === FILES.template ? { exports: '', imports: '' } : bridge(answer, cases)
  return { ...spec, files: { ...spec.files, [FILES.template]: answer + exports, [file]: cases + imports } }
}
