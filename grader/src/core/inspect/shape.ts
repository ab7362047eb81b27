import {
  type Checker,
  type Symbol as CompilerSymbol,
  ElementFlags,
  type ObjectType,
  SymbolFlags,
  type TupleTypeReference,
  type Type,
  TypeFlags,
  TypeFormatFlags,
} from 'typescript/async'
import { clip, quote } from '../base/words.ts'
import type { Member, Shape } from '../model/program.ts'

/** A type's budget is divided among its parts, so that a vast or endless type is cut short, the same way every time. */
const BUDGET = 1000
const MAX_DEPTH = 10
const MAX_PARTS = 2000

/**
 * Expands a type into its members. Classes and the library's interfaces, such as `Date`, keep their names.
 * `isExact` is `exactOptionalPropertyTypes`, under which `a?: 1 | undefined` is not `a?: 1`.
 */
export function shapeOf(checker: Checker, root: Type, folder: string, isExact = false): Promise<Shape> {
  const print = async (type: Type, flags: number = TypeFormatFlags.None): Promise<string> => {
    const text = await checker.typeToString(
      type,
      undefined,
      flags | TypeFormatFlags.UseSingleQuotesForStringLiteralType,
    )
    return clip(text.replaceAll(folder, '').replaceAll('; }', ' }'), 2000)
  }

  async function expand(type: Type, budget: number, parents: readonly Type[]): Promise<Shape> {
    const simple = simpleShape(type)
    if (simple) return simple
    if (type.isUniqueESSymbolType()) return { kind: 'atom', text: `typeof ${(await type.getSymbol())?.name}` }
    const named = async (): Promise<Shape> => ({ kind: 'atom', text: await print(type) })
    if (budget < 1 || parents.length >= MAX_DEPTH || parents.includes(type)) return named()
    const expandAll = (types: readonly Type[]): Promise<Shape[]> =>
      Promise.all(types.map((part) => expand(part, budget / types.length, [...parents, type])))

    if ((type.isUnionType() || type.isIntersectionType()) && !(type.flags & TypeFlags.EnumLike)) {
      const reduced = await type.getReducedType()
      if (reduced !== type) return expand(reduced, budget, parents)
      const types = await type.getTypes()
      if (types.length > MAX_PARTS) return named()
      const parts = await expandAll(types)
      return type.isUnionType() ? unionOf(parts) : { kind: 'intersection', parts }
    }
    if (type.isTupleType()) {
      const types = await checker.getTypeArguments(type)
      return tupleShape(type, await expandAll(types), await writtenUndefined(types))
    }
    if (!type.isObjectType()) return named()

    const symbol = type.isMappedType() ? undefined : await type.getSymbol()
    if (symbol && keepsItsName(symbol, folder)) {
      if (!type.isTypeReference()) return named()
      const [types, target] = await Promise.all([checker.getTypeArguments(type), type.getTarget()])
      const parts = await expandAll(types.slice(0, (await target.getTypeParameters()).length))
      const [item] = parts
      if (!item) return named()
      if (!/^(Readonly)?Array$/.test(symbol.name)) return { kind: 'generic', name: symbol.name, parts }
      return { kind: 'array', readonly: symbol.name !== 'Array', item }
    }
    return (await objectShape(type, expandAll)) ?? named()
  }

  /** Whether each type has an `undefined` of its own, and not only the one that `?` adds. */
  async function writtenUndefined(types: readonly Type[]): Promise<boolean[]> {
    if (!isExact) return []
    const written = await checker.getUndefinedType()
    return Promise.all(types.map(async (type) => type.isUnionType() && (await type.getTypes()).includes(written)))
  }

  async function objectShape(
    type: ObjectType,
    expandAll: (types: readonly Type[]) => Promise<Shape[]>,
  ): Promise<Shape | undefined> {
    const [properties, indexes, calls, constructs] = await Promise.all([
      type.getProperties(),
      type.getIndexInfos(),
      type.getCallSignatures(),
      type.getConstructSignatures(),
    ])
    if (calls.length + constructs.length > 0) {
      return { kind: 'function', text: await print(type, TypeFormatFlags.InTypeAlias | TypeFormatFlags.NoTruncation) }
    }
    if (properties.length > MAX_PARTS) return undefined
    const [types, heads] = await Promise.all([
      properties.length > 0 ? checker.getTypeOfSymbol(properties) : [],
      Promise.all([
        ...indexes.map(async ({ keyType, isReadonly }) => ({
          key: `[key: ${await print(keyType)}]`,
          optional: false,
          readonly: isReadonly,
        })),
        ...properties.map(async (property) => ({
          key: keyOf(property),
          optional: Boolean(property.flags & SymbolFlags.Optional),
          readonly: await checker.isReadonlySymbol(property),
        })),
      ]),
    ])
    const values = [...indexes.map(({ valueType }) => valueType), ...types]
    const [shapes, isWritten] = await Promise.all([expandAll(values), writtenUndefined(values)])
    const members = heads.map(
      (head, at): Member => ({ ...head, type: asWritten(shapes[at] as Shape, head.optional && !isWritten[at]) }),
    )
    return { kind: 'object', members }
  }

  return expand(root, BUDGET, [])
}

/** The types that need no further question to the compiler. */
function simpleShape(type: Type): Shape | undefined {
  if (type.flags & TypeFlags.EnumLike) return undefined
  if (type.flags & TypeFlags.Any) return { kind: 'atom', text: 'any' }
  if (type.flags & TypeFlags.Boolean) return { kind: 'atom', text: 'boolean' }
  if (type.isStringLiteralType()) return { kind: 'string', value: type.value }
  if (type.isLiteralType()) return { kind: 'atom', text: `${type.value}${type.isBigIntLiteralType() ? 'n' : ''}` }
  return type.isIntrinsicType() ? { kind: 'atom', text: type.intrinsicName } : undefined
}

function keepsItsName({ flags, declarations }: CompilerSymbol, folder: string): boolean {
  if (flags & (SymbolFlags.Class | SymbolFlags.Enum | SymbolFlags.ValueModule)) return true
  // Where the system ignores case, the compiler's paths are in lower case.
  const isOwn = (path: string): boolean =>
    path.toLowerCase().startsWith(folder.toLowerCase()) && !/(^|\/)node_modules\//.test(path.slice(folder.length))
  return Boolean(flags & SymbolFlags.Interface) && declarations.some(({ path }) => !isOwn(path))
}

async function tupleShape(type: TupleTypeReference, types: Shape[], isWritten: readonly boolean[]): Promise<Shape> {
  const { elementFlags, readonly } = await type.getTarget()
  const items = elementFlags.map((flags, at) => {
    const optional = Boolean(flags & ElementFlags.Optional)
    return {
      type: asWritten(types[at] as Shape, optional && !isWritten[at]),
      optional,
      rest: Boolean(flags & ElementFlags.Variable),
    }
  })
  return { kind: 'tuple', readonly, items }
}

function isAtom(shape: Shape, text: string): boolean {
  return shape.kind === 'atom' && shape.text === text
}

/** A union as people write it: `boolean` whole, and `null` and `undefined` last. */
function unionOf(members: Shape[]): Shape {
  const hasBoth = ['true', 'false'].every((text) => members.some((part) => isAtom(part, text)))
  const rank = (part: Shape): number => (isAtom(part, 'undefined') ? 2 : Number(isAtom(part, 'null')))
  const parts = members
    .filter((part) => !(hasBoth && isAtom(part, 'false')))
    .map((part): Shape => (hasBoth && isAtom(part, 'true') ? { kind: 'atom', text: 'boolean' } : part))
    .sort((a, b) => rank(a) - rank(b))
  return parts.length === 1 ? (parts[0] as Shape) : { kind: 'union', parts }
}

/** Takes away the `undefined` that `?` adds. */
function asWritten(shape: Shape, optional: boolean): Shape {
  return optional && shape.kind === 'union' ? unionOf(shape.parts.filter((part) => !isAtom(part, 'undefined'))) : shape
}

/** The compiler calls a symbol key `__@name@id`, with an id that differs from run to run. */
function symbolName(escapedName: string): string {
  return escapedName.split('@')[1] ?? escapedName
}

function keyOf({ name, escapedName }: CompilerSymbol): string {
  if ((escapedName as string).startsWith('__@')) return `[${symbolName(escapedName as string)}]`
  return /^([\p{ID_Start}_$][\p{ID_Continue}$]*|0|[1-9]\d*)$/u.test(name) ? name : quote(name)
}
