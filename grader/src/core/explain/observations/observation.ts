import {
  isExportSpecifier,
  isTypeAliasDeclaration,
  type Node,
  type SourceFile,
  type TypeAliasDeclaration,
} from 'typescript/ast'
import type { CaseFinding } from '../../grading/cases.ts'
import { descendants } from '../../inspect/syntax.ts'
import { tokensOf } from '../../inspect/tokens.ts'
import type { Cause } from '../../model/result.ts'

/** A cause, with the failing cases that it accounts for. */
export interface Observation {
  cause: Cause
  cases: readonly CaseFinding[]
}

/** The alias that the cases know by this name. */
export function aliasNamed(source: SourceFile, name: string): TypeAliasDeclaration | undefined {
  const renames = descendants(source).filter(isExportSpecifier)
  const own = renames.find((one) => one.name.text === name)?.propertyName?.text ?? name
  const statements: readonly Node[] = source.statements
  return statements.filter(isTypeAliasDeclaration).find((one) => one.name.text === own)
}

/** A case whose type under test is one use of an alias, with nothing of the answer's in its arguments. */
export interface DirectUse {
  alias: TypeAliasDeclaration
  /** The arguments, as they are written. */
  inputs: string[]
}

export function directUseIn(source: SourceFile, { outline }: CaseFinding): DirectUse | undefined {
  const { kind, expression, fixtures } = outline
  const [name, open, ...rest] = tokensOf(expression)
  if (kind !== 'equal' || !name || open?.text !== '<' || fixtures.some(({ usesAnswer }) => usesAnswer)) return undefined
  const inputs: string[] = []
  let [depth, from] = [0, open.start + 1]
  for (const [at, { text, start }] of rest.entries()) {
    if (text === name.text) return undefined
    if (depth === 0 && /^[,>]$/.test(text)) {
      inputs.push(expression.slice(from, start).trim())
      from = start + 1
    }
    depth += Number(/^[<([{]$/.test(text)) - Number(/^[>)\]}]$/.test(text))
    if (depth < 0 && at < rest.length - 1) return undefined
  }
  const alias = aliasNamed(source, name.text)
  return alias && depth < 0 ? { alias, inputs } : undefined
}
