import type { Node, TypeAliasDeclaration } from 'typescript/ast'
import { descendants, isMention } from '../../../inspect/syntax.ts'
import { aliasAround, isBranch, typeParametersOf } from '../../../inspect/type-syntax.ts'

/** Whether a node is in an alias whose result is worked on further, and not only handed back. */
export function isInRemoteHelper(node: Node): boolean {
  const alias = aliasAround(node)
  return alias !== undefined && usesOf(alias).some((use) => !isBranch(use.parent))
}

/** Most edits ask for these, and finding them walks the whole answer. */
const knownUses = new WeakMap<TypeAliasDeclaration, readonly Node[]>()

/** Where other generic declarations mention an alias. */
export function usesOf(alias: TypeAliasDeclaration): readonly Node[] {
  const uses =
    knownUses.get(alias) ??
    alias
      .getSourceFile()
      .statements.filter((one) => one !== alias && typeParametersOf(one).length > 0)
      .flatMap(descendants)
      .filter((one) => isMention(one) && one.text === alias.name.text)
  knownUses.set(alias, uses)
  return uses
}
