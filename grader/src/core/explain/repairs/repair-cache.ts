import {
  isIdentifier,
  isTypeAliasDeclaration,
  isTypeParameterDeclaration,
  isTypeReferenceNode,
  type Node,
} from 'typescript/ast'
import type { CaseFinding } from '../../grading/cases.ts'
import { descendants } from '../../inspect/syntax.ts'
import { tokensOf } from '../../inspect/tokens.ts'
import type { Edit } from './edits/edit.ts'
import type { Repair } from './ranking.ts'
import type { Search } from './search.ts'

const MAX_PRECEDENTS = 200

/**
 * The searches made for one challenge. Many in a class make the same mistake, in other names and layouts.
 * Their searches would make the same trials, so the first one stands for them all.
 */
export class Precedents {
  /** A repair is kept as the places of its edits and cases in the search. */
  readonly #repairs = new Map<string, Record<keyof Repair, number[]>[]>()

  recall({ likeness = '', edits, cases }: Search): Repair[] | undefined {
    return this.#repairs.get(likeness)?.map((places) => ({
      edits: places.edits.map((at) => edits[at] as Edit),
      mended: places.mended.map((at) => cases[at] as CaseFinding),
    }))
  }

  record({ likeness, edits, cases }: Search, repairs: readonly Repair[]): void {
    if (likeness === undefined || this.#repairs.size >= MAX_PRECEDENTS) return
    const places = repairs.map((repair) => ({
      edits: repair.edits.map((edit) => edits.indexOf(edit)),
      mended: repair.mended.map((finding) => cases.indexOf(finding)),
    }))
    this.#repairs.set(likeness, places)
  }
}

/** Equal for two searches of the same code, whatever its spelling. `used` are the statements that the cases reach. */
export function likenessOf(
  all: readonly Node[],
  used: readonly Node[],
  { checked, cases, edits, tries }: Pick<Search, 'checked' | 'cases' | 'edits' | 'tries'>,
): string | undefined {
  const text = all[0]?.getSourceFile().text ?? ''
  // The one kind of comment that the compiler reads.
  if (text.includes('@ts-')) return undefined
  const statements = all.filter((node) => used.includes(node) || !isTypeAliasDeclaration(node))
  const nodes = statements.flatMap(descendants)
  const variables = [...new Set(nodes.filter(isTypeParameterDeclaration).map(({ name }) => name.text))]
  const typeNames = nodes.filter(
    (node) => isIdentifier(node) && (isTypeParameterDeclaration(node.parent) || isTypeReferenceNode(node.parent)),
  )
  const ends = new Set(typeNames.map(({ end }) => end))
  const tokens = tokensOf(text).filter(
    ({ start, text: token }) =>
      token !== ';' && token !== ',' && statements.some(({ pos, end }) => pos <= start && start < end),
  )
  const spelling = tokens.map(({ start, text: token, value }) =>
    ends.has(start + token.length) && variables.includes(token) ? variables.indexOf(token) : value,
  )
  const placeOf = (offset: number): number => tokens.findLastIndex(({ start }) => start < offset)
  return JSON.stringify([
    nodes.map(({ kind }) => kind),
    spelling,
    edits.map(({ slip, changes }) => [slip, ...changes.map(({ start }) => placeOf(start))]),
    checked.findings.map((finding) => Number(finding.passed) + 2 * Number(cases.includes(finding))),
    tries,
  ])
}
