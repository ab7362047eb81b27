import type { CallExpression, NewExpression, Node } from 'typescript/ast'
import { type Checker, type Type, TypeFormatFlags } from 'typescript/async'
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
}

/** Follows types a member at a time, so that the compiler works out no more of one than is asked for. */
export class TypeReader {
  readonly #checker: Checker
  readonly #root: string

  constructor(checker: Checker, root: string) {
    this.#checker = checker
    this.#root = root
  }

  at(node: Node): Promise<Handle> {
    return this.#checker.getTypeAtLocation(node)
  }

  field(record: Handle, name: string): Promise<Handle | undefined> {
    return this.#checker.getTypeOfPropertyOfType(record, name)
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
    const [declaration, typeArguments, result] = await Promise.all([
      signature.declaration?.resolve(),
      signature.getTypeArguments(),
      signature.getReturnType(),
    ])
    return { declaration, typeArguments, result }
  }

  shape(type: Handle): Promise<Shape> {
    return shapeOf(this.#checker, type, this.#root)
  }

  /** As code, with the names that it was declared with. */
  code(type: Handle): Promise<string> {
    return this.#checker.typeToString(type, undefined, TypeFormatFlags.NoTruncation)
  }
}
