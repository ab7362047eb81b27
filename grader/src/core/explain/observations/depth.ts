import {
  isConditionalTypeNode,
  isMappedTypeNode,
  isTypeAliasDeclaration,
  type Node,
  type TypeAliasDeclaration,
  type TypeReferenceNode,
} from 'typescript/ast'
import { clip } from '../../base/words.ts'
import type { CaseFinding } from '../../grading/cases.ts'
import { hasCircularInput, inputOf, looksHeavy } from '../../grading/narrow-cases.ts'
import { descendants, isMention, spanOf } from '../../inspect/syntax.ts'
import {
  aliasAround,
  bare,
  isBranch,
  mappedSource,
  selfCalls,
  statementsBehind,
  typeParametersOf,
} from '../../inspect/type-syntax.ts'
import { isTooDeep } from '../../model/diagnostic-codes.ts'
import type { Cause } from '../../model/result.ts'
import { causeAt } from '../repairs/describe.ts'

/** A text, number or list that may take 50 steps, or a fixture that builds one. */
const TAKES_MANY_STEPS = /'[^'\n]{25}|\b(2[5-9]|[3-9]\d|\d{3,})\b|(,[^,]*){25}|\.\.\.[A-Z]|\$\{[A-Z]/

interface Recursion {
  alias: TypeAliasDeclaration
  call: TypeReferenceNode
}

/** Why the compiler gave up on one of the cases, if it did, and if one recursive call must be the reason. */
export function depthCause(text: string, statements: readonly Node[], findings: readonly CaseFinding[]): Cause[] {
  const tooDeep = findings.filter(({ errors }) => errors.some(isTooDeep))
  const [smallest] = tooDeep.toSorted((a, b) => inputOf(a).length - inputOf(b).length)
  if (!smallest) return []
  const all = statements
    .filter(isTypeAliasDeclaration)
    .flatMap((alias) => selfCalls(alias).map((call) => ({ alias, call })))
  const example = `\`${clip(smallest.outline.expression, 80)}\``
  const at = ({ call }: Recursion, message: string, marked: Node = call): Cause[] => [
    causeAt(text, spanOf(marked), 'depth', message),
  ]

  const stuck = all.find(isStuck)
  if (stuck)
    return at(
      stuck,
      `This call passes on the very arguments that it was given, so the recursion never gets nearer to its end, and the compiler gives up on ${example}.`,
    )

  if (hasCircularInput(smallest)) {
    const message = `A mapped type over an array is worked out at once, where one over an object waits until a key is read. So on an array that holds itself this never ends, and the compiler gives up on ${example}. An array type that is written with \`[]\` waits.`
    return recursiveArrayMappings(statements)
      .slice(0, 1)
      .map((node) => causeAt(text, spanOf(node), 'depth', message))
  }

  // With several recursive aliases, the error does not say which one ran too deep.
  const isSole = (some: readonly Recursion[]): boolean => new Set(some.map(({ alias }) => alias)).size === 1
  const waiting = all.filter(({ call }) => !isBranch(call))
  const isLarge = looksHeavy(smallest) || TAKES_MANY_STEPS.test(inputOf(smallest))
  if (!isLarge && smallest.outline.fixtures.length === 0 && all[0] && isSole(all))
    return at(
      all[0],
      `This recursion never reaches the branch that ends it for ${example}, so the compiler gives up. Follow what it passes on at each step.`,
      // Nothing says which of several calls is the one that goes on for ever.
      all.length > 1 ? all[0].alias.name : all[0].call,
    )
  if (!isLarge) return []
  if (waiting[0] && isSole(waiting))
    return at(
      waiting[0],
      `More is done with this call's result, so each step waits for the next, and the compiler allows only about 50 such steps: too few for ${example}. A call that is the whole of its branch gets 1,000.`,
    )
  if (waiting.length > 0 || !all[0] || !isSole(all)) return []
  return at(
    all[0],
    `This call is already the whole of its branch, which allows 1,000 steps, and ${example} still runs out. Either it misses its end there, or each step must cover more ground.`,
  )
}

/** The mapped types that a test sends arrays to, and whose values lead back to them. */
function recursiveArrayMappings(statements: readonly Node[]): Node[] {
  const tests = statements.flatMap(descendants).filter(isConditionalTypeNode)
  return tests.flatMap(({ checkType, extendsType, trueType }) => {
    const mapped = bare(trueType)
    if (!/^(readonly )?\w+\[\]$|^(Readonly)?Array<\w+>$/.test(extendsType.getText()) || !isMappedTypeNode(mapped))
      return []
    const reached: Node[] = statementsBehind(
      statements,
      descendants(mapped)
        .filter(isMention)
        .map(({ text }) => text),
    )
    const isRecursive = reached.some((one) => one === aliasAround(mapped))
    return isRecursive && mappedSource(mapped)?.getText() === checkType.getText() ? [mapped] : []
  })
}

function isStuck({ alias, call }: Recursion): boolean {
  const given = typeParametersOf(alias).map(({ name }) => name.text)
  const passed = [...(call.typeArguments ?? [])].map((one) => one.getText())
  return given.length > 0 && given.join() === passed.join() && isBranch(call)
}
