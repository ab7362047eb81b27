import type { Node } from 'typescript/ast'
import { spanOf } from '../../inspect/syntax.ts'
import type { Span } from '../../model/program.ts'
import type { SlipName } from '../slips.ts'

/** Text to put in place of a span. An empty span inserts it. */
export interface Change extends Span {
  text: string
  /** For one of a pair of insertions, how far away the other is: ahead if positive. It keeps pairs nested. */
  reach?: number
}

/** One small change to an answer. It repairs a slip, if the answer has it; in a right answer, it makes one. */
export interface Edit {
  slip: SlipName
  /** The code to point at. */
  at: Span
  changes: Change[]
  /** What the slip is about, where the code does not show it. */
  topic?: string
}

/** What the failing cases suggest trying. */
export interface Clues {
  /** Their source, with that of the fixtures that they use. */
  inputs: string
  /** The short types that they expect. */
  expected: readonly string[]
}

export function replacing(slip: SlipName, node: Node, text: string, at: Node = node): Edit {
  return { slip, at: spanOf(at), changes: [{ ...spanOf(node), text }] }
}

/** By two insertions, so that an edit inside the node can be made as well. */
export function wrapping(slip: SlipName, node: Node, before: string, after: string, at: Node = node): Edit {
  return { slip, at: spanOf(at), changes: around(node, before, after) }
}

export function swapping(slip: SlipName, first: Node, second: Node, at: Node): Edit {
  const changes = [
    { ...spanOf(first), text: second.getText() },
    { ...spanOf(second), text: first.getText() },
  ]
  return { slip, at: spanOf(at), changes }
}

export function around(node: Node, before: string, after: string): Change[] {
  const reach = node.end - node.getStart()
  return [
    { ...insertion(node.getStart(), before), reach },
    { ...insertion(node.end, after), reach: -reach },
  ].filter(({ text }) => text !== '')
}

export function insertion(offset: number, text: string): Change {
  return { start: offset, end: offset, text }
}

export function overlap(a: Edit, b: Edit): boolean {
  return a.changes.some((one) => b.changes.some((other) => one.start < other.end && other.start < one.end))
}

/** In the order of the text. At one offset, pairs close from the inside out, then others open from the outside in. */
function inOrder(changes: readonly Change[]): Change[] {
  const keyed = changes.map((change, at) => {
    const { reach = 0 } = change
    return { change, side: Math.sign(reach) || 2, reach, turn: reach > 0 ? -at : at }
  })
  return keyed
    .sort(
      (a, b) =>
        a.change.start - b.change.start ||
        a.side - b.side ||
        b.reach - a.reach ||
        a.change.end - b.change.end ||
        a.turn - b.turn,
    )
    .map(({ change }) => change)
}

export function applied(text: string, changes: readonly Change[]): string {
  return inOrder(changes).reduceRight(
    (result, change) => result.slice(0, change.start) + change.text + result.slice(change.end),
    text,
  )
}

/** Where an offset into the changed text was before. One inside new text goes to where that was put. */
export function offsetBefore(changes: readonly Change[], offset: number): number {
  let shift = 0
  for (const { start, end, text } of inOrder(changes)) {
    if (offset - shift < start) break
    if (offset - shift < start + text.length) return start
    shift += text.length - (end - start)
  }
  return offset - shift
}
