import { isTypeAliasDeclaration, type Node } from 'typescript/ast'
import { type Change, insertion } from '../inspect/changes.ts'
import { branchesOf, selfCalls, typeParametersOf } from '../inspect/type-syntax.ts'

/**
 * Changes that send each tail call through an alias that waits for its result. The answer gives what it gave, but
 * a recursion that an edit has made endless now stops after about 50 steps, where 1,000 would take seconds.
 */
export function leashOf(statements: readonly Node[]): Change[] {
  return statements.filter(isTypeAliasDeclaration).flatMap((alias) => {
    const calls = selfCalls(alias).filter((call) => branchesOf(alias.type).includes(call))
    const parameters = typeParametersOf(alias)
    if (calls.length === 0 || parameters.length === 0) return []
    const name = alias.name.text
    const declared = parameters.map((one) => one.name.text + (one.defaultType ? ` = ${one.defaultType.getText()}` : ''))
    const call = `${name}<${parameters.map((one) => one.name.text).join(', ')}>`
    const waiting = `\n;type ${name}$<${declared.join(', ')}> = ${call} extends infer $Result ? $Result : never;`
    return [...calls.map(({ typeName }) => insertion(typeName.end, '$')), insertion(alias.getStart(), waiting)]
  })
}

/** The changes, with the leash on the calls that they leave in place and on those that they move. */
export function leashed(changes: readonly Change[], leash: readonly Change[]): Change[] {
  const names = leash.flatMap(({ text }) => /^\n;type ([\w$]+)\$</.exec(text)?.[1] ?? [])
  const tied = (text: string): string =>
    text.replace(/[\w$]+(?=<)/g, (name) => (names.includes(name) ? `${name}$` : name))
  return [
    ...changes.map((change) => ({ ...change, text: tied(change.text) })),
    ...leash.filter((one) => !changes.some(({ start, end }) => start < one.start && one.start <= end)),
  ]
}
