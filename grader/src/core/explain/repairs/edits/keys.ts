import { isIndexedAccessTypeNode, isPropertySignatureDeclaration, isTypeReferenceNode, type Node } from 'typescript/ast'
import { descendants, spanOf } from '../../../inspect/syntax.ts'
import { isInBody, roleOf } from '../../../inspect/type-syntax.ts'
import type { Clues, Edit } from './edit.ts'

const MAX_KEYS = 3
/** Arrays, promises and functions have these without a case spelling them out. */
const BUILT_IN_KEYS = /^(length|then|call|apply|prototype|\d+)$/

/** Renames, everywhere, a key that the answer looks for and that no failing case has, to one that they do have. */
export function keyEdits(statements: readonly Node[], { inputs }: Clues): Edit[] {
  const written = [...inputs.matchAll(/[{;] *(?:readonly )?(\w+)\??:/g)].map(([, key = '']) => key)
  const timesWritten = (key: string): number => written.filter((one) => one === key).length
  const commonest = [...new Set(written)].sort((a, b) => timesWritten(b) - timesWritten(a)).slice(0, MAX_KEYS)
  const nameOf = (node: Node): string => node.getText().replace(/['"]/g, '')
  const sought = statements.flatMap(descendants).flatMap((node) => (isInBody(node) ? [] : (keySoughtBy(node) ?? [])))
  const missing = new Set(sought.map(nameOf).filter((key) => !BUILT_IN_KEYS.test(key) && !written.includes(key)))
  return [...missing].flatMap((topic) => {
    const places = sought.filter((node) => nameOf(node) === topic)
    return commonest.map((key): Edit => {
      const changes = places.map((node) => ({ ...spanOf(node), text: `'${key}'` }))
      return { slip: 'wrong-key', at: spanOf(places[0] as Node), changes, topic }
    })
  })
}

/** The `id` of `T['id']`, or of `{ id: … }` or `Record<'id', …>` in a pattern or a constraint. */
function keySoughtBy(node: Node): Node | undefined {
  const quoted = (key: Node | undefined): Node | undefined =>
    /^(['"])\w+\1$/.test(key?.getText() ?? '') ? key : undefined
  if (isIndexedAccessTypeNode(node)) return quoted(node.indexType)
  if (isPropertySignatureDeclaration(node)) return isPattern(node.parent) ? node.name : undefined
  const isRecord = isTypeReferenceNode(node) && node.typeName.getText() === 'Record' && isPattern(node)
  return isRecord ? quoted(node.typeArguments?.[0]) : undefined
}

function isPattern(node: Node): boolean {
  const { parent } = node
  const isFilter = isTypeReferenceNode(parent) && /^(Extract|Exclude)$/.test(parent.typeName.getText())
  return roleOf(node) !== 'result' || (isFilter && parent.typeArguments?.[1] === node)
}
