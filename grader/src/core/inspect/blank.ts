import { type Checker, type Type, TypeFlags } from 'typescript/async'
import type { Blank } from '../model/program.ts'

export function blankOf(type: Type): Blank | undefined {
  if (type.flags & TypeFlags.Any) return type.isErrorType() ? 'error' : 'any'
  if (type.flags & TypeFlags.Never) return 'never'
  return type.flags & TypeFlags.Unknown ? 'unknown' : undefined
}

/** A function counts as blank too, if it accepts any arguments and its result is blank. */
export async function blankOfValue(checker: Checker, type: Type): Promise<Blank | undefined> {
  const [signature, ...overloads] = blankOf(type) ? [] : await type.getCallSignatures()
  if (!signature || overloads.length > 0) return blankOf(type)
  const result = blankOf(await signature.getReturnType())
  if (!result) return undefined
  const takesAnything = async (part: Type): Promise<boolean> => {
    if (part.isTypeParameter()) return (await part.getConstraint()) === undefined
    if (part.isUnionType()) return (await Promise.all((await part.getTypes()).map(takesAnything))).includes(true)
    const item =
      part.isTypeReference() && (await checker.isArrayType(part)) ? (await checker.getTypeArguments(part))[0] : part
    return item !== undefined && blankOf(item) !== undefined
  }
  const parameters = await Promise.all((await signature.getParameters()).map((one) => checker.getTypeOfSymbol(one)))
  return (await Promise.all(parameters.map(takesAnything))).every(Boolean) ? result : undefined
}
