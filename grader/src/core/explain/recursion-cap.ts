import { isTypeAliasDeclaration, type Node } from 'typescript/ast'
import { type Change, insertion } from '../inspect/changes.ts'
import { isBranch, selfCalls, typeParametersOf } from '../inspect/type-syntax.ts'

/**
 * Sends each tail call of `Loop` through a new alias, `Loop$`, that waits for its result. The answer gives what it
 * gave, but an endless recursion now stops after about 50 steps, where the compiler's 1,000 would take seconds.
 */
export interface RecursionCap {
  /** The aliases that are capped. */
  names: ReadonlySet<string>
  changes: Change[]
}

export function recursionCapOf(statements: readonly Node[]): RecursionCap {
  const names = new Set<string>()
  const changes = statements.filter(isTypeAliasDeclaration).flatMap((alias) => {
    const calls = selfCalls(alias).filter(isBranch)
    const parameters = typeParametersOf(alias)
    if (calls.length === 0 || parameters.length === 0) return []
    const name = alias.name.text
    names.add(name)
    const declared = parameters.map((one) => one.name.text + (one.defaultType ? ` = ${one.defaultType.getText()}` : ''))
    const call = `${name}<${parameters.map((one) => one.name.text).join(', ')}>`
    const waiting = `\n;type ${name}$<${declared.join(', ')}> = ${call} extends infer $Result ? $Result : never;`
    return [...calls.map(({ typeName }) => insertion(typeName.end, '$')), insertion(alias.getStart(), waiting)]
  })
  return { names, changes }
}

/** The changes, with the cap on the calls that they leave in place and on those that they write. */
export function withCap(changes: readonly Change[], cap: RecursionCap): Change[] {
  const capped = (text: string): string =>
    text.replace(/[\w$]+<?/g, (word) => (cap.names.has(word.slice(0, -1)) ? word.replace('<', () => '$<') : word))
  return [
    ...changes.map((change) => ({ ...change, text: capped(change.text) })),
    ...cap.changes.filter((one) => !changes.some(({ start, end }) => start < one.start && one.start <= end)),
  ]
}
