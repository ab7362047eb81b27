import type { Node, SourceFile } from 'typescript/ast'
import { count, listOf } from '../../base/words.ts'
import type { CaseFinding } from '../../grading/cases.ts'
import type { Misuse } from '../../grading/problems.ts'
import { declaredNames, descendants, isMention, spanOf } from '../../inspect/syntax.ts'
import { typeParametersOf } from '../../inspect/type-syntax.ts'
import type { Cause } from '../../model/result.ts'
import { asCode, causeAt, outcomeOf } from '../repairs/describe.ts'
import { directUseIn } from './observation.ts'

/** Which argument has no parameter, or which parameter has no argument. */
export function arityCause(source: SourceFile, { name, use }: Misuse): Cause[] {
  const declaration = source.statements.find((one) => declaredNames(one).includes(name))
  const named = declaration && (declaration as { name?: Node }).name
  if (!declaration || !named) return []
  const parameters = typeParametersOf(declaration)
  const at = (node: Node, message: string, end = node.end): Cause[] => {
    const text = `${message} Until the parameters fit the task, nothing else in the answer can be checked.`
    return [causeAt(source.text, { start: node.getStart(), end }, 'parameters', text)]
  }
  const example = asCode(use.text, 100)
  const unfilled = parameters.slice(use.typeArguments).find(({ defaultType }) => !defaultType)
  if (unfilled) {
    return at(
      unfilled,
      `${example} gives no argument for \`${unfilled.name.text}\`, which has no default. Either the task has no such parameter, or it must be possible to leave it out.`,
    )
  }
  const spare = use.typeArguments - parameters.length
  if (spare <= 0) return []
  const [all, last] = spare === 1 ? ['it', 'the last'] : ['them', `the last ${spare}`]
  const which = parameters.length === 0 ? all : last
  const message = `${example} has ${count(use.typeArguments, 'argument')}, and no type parameter here receives ${which}. The task says what each one is for.`
  return at(parameters[0] ?? named, message, parameters.at(-1)?.end)
}

/** The parameters that a failing case gives an argument for, and that the answer never mentions. */
export function unusedParameters(source: SourceFile, failing: readonly CaseFinding[]): Cause | undefined {
  const [example] = failing
  const use = example?.mismatch && directUseIn(source, example)
  if (!example || !use) return undefined
  const parameters = typeParametersOf(use.alias)
  const uses = [use.alias.type, ...parameters.flatMap(({ defaultType }) => defaultType ?? [])]
  const mentioned = new Set(uses.flatMap(descendants).flatMap((one) => (isMention(one) ? one.text : [])))
  const unused = parameters.slice(0, use.inputs.length).filter(({ name }) => !mentioned.has(name.text))
  if (!unused[0]) return undefined
  const names = listOf(
    unused.map(({ name }) => `\`${name.text}\``),
    'or',
  )
  const isConstant = unused.length === parameters.length
  const effect = isConstant ? 'it is the same for every input' : 'what is passed there makes no difference'
  const message = `The result never uses ${names}, so ${effect}. ${outcomeOf(example)}`
  const span = spanOf(isConstant ? use.alias.type : unused[0])
  return causeAt(source.text, span, 'parameters', message)
}
