import {
  type CallExpression,
  isPropertyAccessExpression,
  isQualifiedName,
  type NewExpression,
  type Node,
} from 'typescript/ast'
import {
  type Checker,
  type Symbol as CompilerSymbol,
  type NodeHandle,
  type Project,
  SymbolFlags,
  type Type,
  TypeFormatFlags,
} from 'typescript/async'
import { once } from '../base/concurrency.ts'
import type { Shape } from '../model/program.ts'
import { shapeOf } from './shape.ts'

/** A type inside the compiler. Two handles are the same object just when they are the same type. */
export type Handle = Type

/** A call, as the compiler understood it. */
export interface ResolvedCall {
  /** The signature that it chose. */
  declaration: Node | undefined
  typeArguments: readonly Handle[]
  result: Handle
  /** For a method: the generic type that it is called on. */
  receiver: { declarations: Node[]; typeArguments: readonly Handle[] } | undefined
}

/** Whether a file is not one of the compiler's own, such as lib.es5.d.ts. */
export function isOutsideLibs({ path }: { path: string }): boolean {
  return !/\/lib\.(es|dom|webworker|decorators|scripthost)[\w.]*\.ts$/.test(path)
}

/** Follows types a member at a time, so that the compiler works out no more of one than is asked for. */
export class TypeReader {
  readonly #checker: Checker
  readonly #root: string
  readonly #isExact: boolean
  readonly #fields = new Map<string, Promise<Handle | undefined>>()
  readonly #aliased = new Map<CompilerSymbol, Promise<CompilerSymbol>>()

  constructor({ checker, program }: Project, root: string) {
    this.#checker = checker
    this.#isExact = program.getCompilerOptions().exactOptionalPropertyTypes === true
    this.#root = root
  }

  at(node: Node): Promise<Handle> {
    return this.#checker.getTypeAtLocation(node)
  }

  atOffset(path: string, offset: number): Promise<Handle | undefined> {
    return this.#checker.getTypeAtPosition(path, offset)
  }

  /** Where each name is declared, behind any imports and renames. A declaration's file is fetched by `resolve`. */
  async declarationsOf(names: readonly Node[]): Promise<(readonly NodeHandle[])[]> {
    if (names.length === 0) return []
    const symbols = await this.#checker.getSymbolAtLocation(
      names.map((name) => (isQualifiedName(name) ? name.right : name)),
    )
    return Promise.all(
      symbols.map(async (symbol) => {
        if (!symbol || !(symbol.flags & SymbolFlags.Alias)) return symbol?.declarations ?? []
        const target = await once(this.#aliased, symbol, () => this.#checker.getAliasedSymbol(symbol))
        return [...symbol.declarations, ...target.declarations]
      }),
    )
  }

  /** The property names that a type stands for, if it is made of literals alone. */
  async namesIn(type: Handle | undefined): Promise<string[] | undefined> {
    if (!type) return undefined
    const parts = type.isUnionType() ? await type.getTypes() : [type]
    const names = parts.flatMap((one) =>
      one.isStringLiteralType() || one.isNumberLiteralType() ? [`${one.value}`] : [],
    )
    return names.length === parts.length ? names : undefined
  }

  field(record: Handle, name: string): Promise<Handle | undefined> {
    return once(this.#fields, `${record.id} ${name}`, () => this.#checker.getTypeOfPropertyOfType(record, name))
  }

  /** The object literal types in a union, or among the values of a mapped type, tuple or array. */
  async recordsIn(type: Handle | undefined): Promise<Handle[]> {
    if (!type) return []
    const all = async (types: readonly Type[]): Promise<Handle[]> =>
      (await Promise.all(types.map((one) => this.recordsIn(one)))).flat()
    if (type.isUnionType()) return all(await type.getTypes())
    if (!type.isObjectType()) return []
    if (type.isTypeReference()) return all(await this.#checker.getTypeArguments(type))
    if (!type.isMappedType()) return [type]
    const [properties, indexes] = await Promise.all([type.getProperties(), type.getIndexInfos()])
    const values = properties.length > 0 ? await this.#checker.getTypeOfSymbol(properties) : []
    return all([...indexes.map(({ valueType }) => valueType), ...values])
  }

  async resolve(call: CallExpression | NewExpression): Promise<ResolvedCall> {
    const signature = await this.#checker.getResolvedSignature(call)
    const [declaration, typeArguments, result, receiver] = await Promise.all([
      signature.declaration?.resolve(),
      signature.getTypeArguments(),
      signature.getReturnType(),
      isPropertyAccessExpression(call.expression) ? this.#genericAt(call.expression.expression) : undefined,
    ])
    return { declaration, typeArguments, result, receiver }
  }

  async #genericAt(node: Node): Promise<ResolvedCall['receiver']> {
    const type = await this.at(node)
    const [symbol, typeArguments] = await (type.isTypeReference()
      ? Promise.all([type.getSymbol(), this.#checker.getTypeArguments(type)])
      : Promise.all([type.getAliasSymbol(), type.getAliasTypeArguments()]))
    if (!symbol || typeArguments.length === 0) return undefined
    const declarations = await Promise.all(symbol.declarations.filter(isOutsideLibs).map((one) => one.resolve()))
    return { declarations: declarations.filter((one) => one !== undefined), typeArguments }
  }

  shape(type: Handle): Promise<Shape> {
    return shapeOf(this.#checker, type, this.#root, this.#isExact)
  }

  /** As code, with the names that it has at a place. */
  code(type: Handle, at: Node): Promise<string> {
    return this.#checker.typeToString(type, at, TypeFormatFlags.NoTruncation | TypeFormatFlags.UseFullyQualifiedType)
  }
}
