import type { Node } from 'typescript/ast'
import { type Change, insertion } from '../../../inspect/changes.ts'
import { spanOf } from '../../../inspect/syntax.ts'
import type { Span } from '../../../model/program.ts'
import type { SlipName } from '../slips.ts'

/** One small change to an answer. It repairs a slip, if the answer has it; in a right answer, it makes one. */
export interface Edit {
  slip: SlipName
  /** The code to point at. */
  at: Span
  changes: Change[]
  /** What the slip is about, where the code does not show it. */
  topic?: string
  /** What a case's source must have for the sentence to be about it. */
  sign?: RegExp | undefined
  /** Set in a helper whose result is worked on further, where almost any change can happen to suit one case. */
  isRemote?: boolean
  /** If one of these mends as much, the edit does not prove its slip. See controls.ts. */
  controls?: Edit[]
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

export function overlap(a: Edit, b: Edit): boolean {
  return a.changes.some((one) => b.changes.some((other) => one.start < other.end && other.start < one.end))
}
