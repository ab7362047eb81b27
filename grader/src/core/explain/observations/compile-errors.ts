import {
  isConditionalTypeNode,
  isIndexedAccessTypeNode,
  isMappedTypeNode,
  isRestTypeNode,
  isTemplateLiteralTypeNode,
  isTypeParameterDeclaration,
  isTypeReferenceNode,
  type Node,
  type SourceFile,
} from 'typescript/ast'
import { offsetOf } from '../../grading/problems.ts'
import { descendants, spanOf } from '../../inspect/syntax.ts'
import { ancestry, inferredBy, isVariable, plainName, typeParametersOf } from '../../inspect/type-syntax.ts'
import {
  isNotAKey,
  isNotAssignable,
  isNotSpreadable,
  isSyntaxError,
  isUnknownName,
  isUnmetConstraint,
} from '../../model/diagnostic-codes.ts'
import type { Cause, Problem } from '../../model/result.ts'
import { causeAt } from '../repairs/describe.ts'

/** The idea behind the first error of an answer that parses, where the error and its place leave no doubt. */
export function compileErrorCause(source: SourceFile, problems: readonly Problem[]): Cause[] {
  const [problem] = problems
  if (!problem || problems.some(isSyntaxError)) return []
  const offset = offsetOf(source.text, problem)
  const nodes = descendants(source).filter((node) => node !== source && node.getStart() === offset)
  const at = (node: Node, kind: string, message: string): Cause[] => [causeAt(source.text, spanOf(node), kind, message)]
  const reference = nodes.find(isTypeReferenceNode)
  if (reference && isUnknownName(problem)) {
    const reach = reachOf(reference)
    return reach ? at(reference, 'out-of-reach', reach) : []
  }
  const [variable, need] = demandAt(nodes, problem) ?? []
  if (!variable || !isUnconstrained(variable)) return []
  return at(
    variable,
    'constraint',
    `\`${variable.getText()}\` has no constraint, so it could be any type, and here it has to be ${need}. The compiler checks this once for every possible argument, and not only for those of the cases.`,
  )
}

/** Why a name cannot be used where it is, if an `infer` in a test before it declares it. */
function reachOf(reference: Node): string | undefined {
  const name = plainName(reference) ?? ''
  const around = ancestry(reference)
  const isAfterFailedTest = around.some(
    (test) => isConditionalTypeNode(test) && around.includes(test.falseType) && inferredBy(test).includes(name),
  )
  return isAfterFailedTest
    ? `\`${name}\` is captured by \`infer\`, so it exists only in the branch after \`?\`. In this branch the pattern did not match, and nothing was captured.`
    : undefined
}

/** The type that an error is about, and what its place asks of it. */
function demandAt(nodes: readonly Node[], problem: Problem): [Node, string] | undefined {
  const access = nodes.findLast(isIndexedAccessTypeNode)
  if (isNotAKey(problem) && access && isVariable(access.objectType)) {
    const { objectType, indexType } = access
    if (isVariable(indexType)) return [indexType, `a key of \`${objectType.getText()}\``]
    return [objectType, `a type that can be read with \`[${indexType.getText()}]\``]
  }
  const rest = nodes.find(isRestTypeNode)
  if (isNotSpreadable(problem) && rest) return [rest.type, 'an array or a tuple, to be spread']
  const variable = nodes.find(isVariable)
  if (!variable) return undefined
  const { parent } = variable
  if (isNotAssignable(problem) && isTypeParameterDeclaration(parent) && isMappedTypeNode(parent.parent))
    return [variable, 'something that can be a key']
  if (isNotAssignable(problem) && isTemplateLiteralTypeNode(parent.parent))
    return [variable, 'something that a template can print']
  if (isUnmetConstraint(problem) && isTypeReferenceNode(parent))
    return [variable, `something that \`${parent.typeName.getText()}\` accepts`]
  return undefined
}

/** Whether a node names a type parameter, or a capture, that neither a constraint nor a test around it says anything of. */
function isUnconstrained(node: Node): boolean {
  const name = plainName(node)
  const around = ancestry(node)
  const tests = around.filter(isConditionalTypeNode).filter(({ trueType }) => around.includes(trueType))
  if (!name || tests.some(({ checkType }) => descendants(checkType).some((one) => plainName(one) === name)))
    return false
  const declarations = around.flatMap((one): Node[] => {
    if (isMappedTypeNode(one)) return [one.typeParameter]
    return tests.some((test) => test === one)
      ? descendants(one).filter(isTypeParameterDeclaration)
      : [...typeParametersOf(one)]
  })
  const declaration = declarations.filter(isTypeParameterDeclaration).find((one) => one.name.text === name)
  // A capture in a template or after `...` has a constraint that is not written.
  const isImplied =
    declaration && /(\.\.\.|\$\{)\s*infer\s+$/.test(node.getSourceFile().text.slice(0, declaration.getStart()))
  return declaration !== undefined && !declaration.constraint && !isImplied
}
