import {
  type CallExpression,
  isCallExpression,
  isNewExpression,
  isTypePredicateNode,
  type NewExpression,
  type Node,
  type ParameterDeclaration,
} from 'typescript/ast'
import { clip } from '../base/words.ts'
import { descendants } from '../inspect/syntax.ts'
import { oneLine } from '../inspect/tokens.ts'
import { isOutsideLibs, type ResolvedCall, type TypeReader } from '../inspect/type-reader.ts'
import { ancestry, isVariable, typeParametersOf } from '../inspect/type-syntax.ts'
import type { Step } from '../model/trace.ts'
import type { Entry, Plan, Reach } from './plan.ts'
import type { StepWriter } from './steps.ts'
import { rawStep } from './walk.ts'

const MAX_CALLS = 40

export type Call = CallExpression | NewExpression

/** A call of a function, and the entry points to those types in its signature that have steps of their own. */
export interface TracedCall {
  step: Step
  /** The type arguments that the entry points are meant to have, printed. */
  given: string[]
  parameters: { name: string; label: string; entry: Entry }[]
  returned: Entry | undefined
}

export function isCall(node: Node): node is Call {
  return isCallExpression(node) || isNewExpression(node)
}

/** The calls in some code whose signatures are in reach, in the order that they are made. */
export async function callsIn(
  code: readonly Node[],
  { follows }: Reach,
  { types, plan, writer }: { types: TypeReader; plan: Plan; writer: StepWriter },
): Promise<TracedCall[]> {
  const calls = [...new Set(code.flatMap(descendants))].filter(isCall).sort((a, b) => a.end - b.end)
  const traced: TracedCall[] = []
  for (const call of calls.slice(-MAX_CALLS)) {
    const resolved = await types.resolve(call)
    const { declaration, typeArguments, result } = resolved
    if (!declaration || !isOutsideLibs(declaration.getSourceFile()) || !follows(declaration)) continue
    const owner = isNewExpression(call) && typeParametersOf(declaration).length === 0 ? declaration.parent : declaration
    const { type: returned } = declaration as { type?: Node }
    const raw = rawStep(labelOf(call), {
      result,
      inferred: typeParametersOf(owner).map(({ name }, at) => [name.text, typeArguments[at]]),
      ...(returned ? { gives: returned } : {}),
    })
    const step = await writer.write(raw)
    const place = step.place ?? writer.placeOf((declaration as { name?: Node }).name ?? declaration)

    const variables = variablesOf(owner, resolved)
    const source = call.getSourceFile()
    const written = await Promise.all(variables.map(({ type }) => types.code(type, source)))
    const declared = variables.map(({ parameter }) => parameter)
    const enter = (type: Node): Promise<Entry | undefined> => plan.enterWith(type, declared, written, source)
    const parameters: TracedCall['parameters'] = []
    for (const { name, sign, type } of inputsOf(owner, declaration)) {
      const entry = type && descendants(type).some(isVariable) && (await enter(type))
      if (entry) parameters.push({ name, label: `${name}${sign}${oneLine(type.getText())}`, entry })
    }
    traced.push({
      step: { ...step, ...(place && { place }) },
      given: await Promise.all(variables.map(({ type }) => writer.print(type))),
      parameters,
      returned: returned && !isTypePredicateNode(returned) ? await enter(returned) : undefined,
    })
  }
  return traced
}

/** In a chain, the calls before this one have steps of their own. */
function labelOf(call: Call): string {
  const isChained = descendants(call.expression).some(isCall)
  const start = isChained
    ? ((call.expression as { name?: Node }).name?.getStart() ?? call.expression.end)
    : call.getStart()
  return clip((isChained ? '…' : '') + oneLine(call.getSourceFile().text.slice(start, call.end)), 200)
}

/** The type variables of a signature with their values: those of the type that it is a method of, then its own. */
function variablesOf(owner: Node, { typeArguments, receiver }: ResolvedCall) {
  const paired = (node: Node | undefined, types: ResolvedCall['typeArguments'] = []) =>
    (node ? typeParametersOf(node) : []).flatMap((parameter, at) => (types[at] ? [{ parameter, type: types[at] }] : []))
  const own = paired(owner, typeArguments)
  const around = ancestry(owner.parent).find((node) => receiver?.declarations.includes(node))
  const outer = paired(around, receiver?.typeArguments)
  return [
    ...outer.filter((one) => !own.some(({ parameter }) => parameter.name.text === one.parameter.name.text)),
    ...own,
  ]
}

/** The types that decide whether a call is refused. */
function inputsOf(owner: Node, signature: Node): { name: string; sign: string; type: Node | undefined }[] {
  const { parameters = [] } = signature as { parameters?: readonly ParameterDeclaration[] }
  return [
    ...typeParametersOf(owner).map(({ name, constraint }) => ({
      name: name.text,
      sign: ' extends ',
      type: constraint,
    })),
    ...[...parameters].map(({ name, type }) => ({ name: oneLine(name.getText()), sign: ': ', type })),
  ]
}
