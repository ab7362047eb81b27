import { isCallExpression, isNewExpression, isTypePredicateNode, type Node, type SourceFile } from 'typescript/ast'
import { clip } from '../base/words.ts'
import { descendants } from '../inspect/syntax.ts'
import { oneLine } from '../inspect/tokens.ts'
import type { TypeReader } from '../inspect/type-reader.ts'
import { typeParametersOf } from '../inspect/type-syntax.ts'
import type { Step } from '../model/trace.ts'
import type { Plan, Twin } from './plan.ts'
import { StepWriter } from './steps.ts'
import { rawStep } from './walk.ts'

const MAX_CALLS = 40

/** A call of one of the learner's functions, and the entry point to its return type if that has steps of its own. */
export interface TracedCall {
  step: Step
  entry: Twin | undefined
}

/** The calls in some code whose signatures are in the answer, in the order that they are made. */
export async function callsIn(
  code: readonly Node[],
  answer: SourceFile,
  types: TypeReader,
  plan: Plan,
): Promise<TracedCall[]> {
  const writer = new StepWriter(types, answer)
  const calls = [...new Set(code.flatMap(descendants))]
    .filter((node) => isCallExpression(node) || isNewExpression(node))
    .sort((a, b) => a.end - b.end)
  const traced: TracedCall[] = []
  for (const call of calls.slice(-MAX_CALLS)) {
    const { declaration, typeArguments, result } = await types.resolve(call)
    if (declaration?.getSourceFile() !== answer) continue
    const owner = isNewExpression(call) && typeParametersOf(declaration).length === 0 ? declaration.parent : declaration
    const { type: returned } = declaration as { type?: Node }
    // In a chain, the calls before this one have steps of their own.
    const isChained = descendants(call.expression).some((node) => calls.includes(node as typeof call))
    const start = isChained
      ? ((call.expression as { name?: Node }).name?.getStart() ?? call.expression.end)
      : call.getStart()
    const label = (isChained ? '…' : '') + oneLine(call.getSourceFile().text.slice(start, call.end))
    const raw = rawStep(clip(label, 200), {
      result,
      inferred: typeParametersOf(owner).map(({ name }, at) => [name.text, typeArguments[at]]),
      ...(returned ? { gives: returned } : {}),
    })
    const written = await Promise.all(typeArguments.map((type) => types.code(type)))
    const entry =
      returned && !isTypePredicateNode(returned) ? plan.enterReturn(declaration, returned, written) : undefined
    traced.push({ step: await writer.write(raw), entry })
  }
  return traced
}
