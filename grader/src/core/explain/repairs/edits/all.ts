import { isTypeNode, type Node } from 'typescript/ast'
import { descendants } from '../../../inspect/syntax.ts'
import { isInBody } from '../../../inspect/type-syntax.ts'
import { branchEdits, edgeEdits, entryEdits } from './branches.ts'
import { constraintEdits, inferenceEdits } from './constraints.ts'
import { leftOut, respelt, switchedOff } from './controls.ts'
import type { Clues, Edit } from './edit.ts'
import { isInRemoteHelper } from './helpers.ts'
import { keyEdits } from './keys.ts'
import { flatteningEdits, modifierEdits, sharedKeyEdits, wholeEdits } from './mapped.ts'
import { extraMemberEdits, markEdits, memberEdits, separatorEdits, tableEdits } from './members.ts'
import { patternEdits, readonlyEdits } from './patterns.ts'
import { keyListersAmong, mayRunAway } from './runaway.ts'
import {
  assemblyEdits,
  callEdits,
  continuingEdits,
  indexEdits,
  parameterOrderEdits,
  readingEdits,
  recursionEdits,
  variableEdits,
} from './terms.ts'
import { distributionEdits, testEdits } from './tests.ts'

type Editor = (node: Node, clues: Clues) => Edit[]

const OF_DECLARATIONS: Editor[] = [
  constraintEdits,
  inferenceEdits,
  distributionEdits,
  patternEdits,
  branchEdits,
  edgeEdits,
  entryEdits,
  tableEdits,
  markEdits,
  parameterOrderEdits,
]
const OF_TYPES: Editor[] = [
  readonlyEdits,
  modifierEdits,
  wholeEdits,
  flatteningEdits,
  sharedKeyEdits,
  memberEdits,
  separatorEdits,
  extraMemberEdits,
  testEdits,
  recursionEdits,
  continuingEdits,
  callEdits,
  readingEdits,
  variableEdits,
  indexEdits,
  assemblyEdits,
]

/** Every small edit to the types in some statements. */
export function editsOf(statements: readonly Node[], clues: Clues): Edit[] {
  const keyListers = keyListersAmong(statements)
  const ofNodes = statements
    .flatMap(descendants)
    .filter((node) => !isInBody(node))
    .flatMap((node) => {
      const edits = [...OF_DECLARATIONS, ...(isTypeNode(node) ? OF_TYPES : [])].flatMap((editor) => editor(node, clues))
      const isRemote = edits.length > 0 && isInRemoteHelper(node)
      const isSafe = (edit: Edit): boolean => !mayRunAway(node, edit, keyListers)
      const controlsOf = (edit: Edit): Edit[] => [
        ...(edit.controls ?? switchedOff(node, edit)).filter(isSafe),
        ...leftOut(node, edit),
        ...respelt(node, edit),
      ]
      return edits.filter(isSafe).map((edit) => ({ ...edit, isRemote, controls: controlsOf(edit) }))
    })
  return [...keyEdits(statements, clues), ...ofNodes]
}
