import type { SourceFile, TypeParameterDeclaration } from 'typescript/ast'
import { listOf } from '../../base/words.ts'
import type { CaseFinding } from '../../grading/cases.ts'
import { spanOf } from '../../inspect/syntax.ts'
import { oneLine, tokensOf } from '../../inspect/tokens.ts'
import { typeParametersOf } from '../../inspect/type-syntax.ts'
import { isTooDeep } from '../../model/diagnostic-codes.ts'
import { asCode, causeAt, outcomeOf, whyRefused } from '../repairs/describe.ts'
import { SLIPS } from '../repairs/slips.ts'
import { aliasNamed, type Observation } from './observation.ts'

/** The constraint that refuses a case's argument. The compiler's error proves it, even if no repair mends the case. */
export function refusedArgument(source: SourceFile, failing: readonly CaseFinding[]): Observation | undefined {
  const refusers = failing.map((one) => refuserOf(source, one))
  const parameter = refusers.find(Boolean)
  const cases = failing.filter((_, at) => refusers[at] === parameter)
  const [example] = cases
  if (!parameter?.constraint || !example) return undefined
  const name = parameter.name.text
  const code = asCode(example.outline.expression, 100)
  const isMost = cases.length > 2 && cases.length * 2 > failing.length
  const refusal = isMost
    ? `\`${name}\` has to be ${asCode(oneLine(parameter.constraint.getText()), 60)} here, but the task passes something else: ${cases.length} cases, such as ${code}, do not compile for that.`
    : `${SLIPS['accepts-too-little'].say('', name)} So ${code} does not compile.`
  // The compiler reports only the first argument that it refuses.
  const alike = typeParametersOf(parameter.parent)
    .filter(
      (one) =>
        one.end > parameter.end && !one.defaultType && one.constraint?.getText() === parameter.constraint?.getText(),
    )
    .map((one) => `\`${one.name.text}\``)
  const sentences = [
    refusal,
    ...whyRefused(example),
    ...(alike.length > 0
      ? [`The same constraint is on ${listOf(alike)}, where it is checked only once this one is met.`]
      : []),
  ]
  // The compiler works a type out even when it refuses an argument.
  const beyond =
    example.mismatch && !example.errors.some(isTooDeep)
      ? ` The constraint is not all: even if the argument is let in, ${outcomeOf(example)}${isMost ? ' Read in the task what each argument is.' : ''}`
      : ''
  return {
    cause: causeAt(source.text, spanOf(parameter), 'constraint', sentences.join(' ') + beyond),
    cases: isMost && beyond ? failing : cases,
  }
}

function refuserOf(source: SourceFile, { file, outline, errors }: CaseFinding): TypeParameterDeclaration | undefined {
  if (outline.kind !== 'equal' || outline.fixtures.some(({ usesAnswer }) => usesAnswer)) return undefined
  for (const { start } of errors.filter((one) => !isTooDeep(one))) {
    const { name, place } = argumentAfter(file.text.slice(outline.start, Math.max(start, outline.start)))
    const alias = name === '' ? undefined : aliasNamed(source, name)
    const parameter = alias && typeParametersOf(alias)[place]
    // An argument that the answer itself works out may be what is wrong.
    const isGiven = outline.expression.split(new RegExp(`\\b${name.replaceAll('$', '\\$')}<`)).length === 2
    if (parameter?.constraint && isGiven) return parameter
  }
  return undefined
}

/** The type whose next argument starts at the end of some code, and which argument that is. No name, if none does. */
function argumentAfter(code: string): { name: string; place: number } {
  const open: { name: string; place: number }[] = []
  const tokens = tokensOf(code)
  for (const [at, { text }] of tokens.entries()) {
    const innermost = open.at(-1)
    if (/^[<([{]$/.test(text)) open.push({ name: text === '<' ? (tokens[at - 1]?.text ?? '') : '', place: 0 })
    else if (/^[>)\]}]$/.test(text)) open.pop()
    else if (text === ',' && innermost) innermost.place++
  }
  return (/^[<,]$/.test(tokens.at(-1)?.text ?? '') ? open.at(-1) : undefined) ?? { name: '', place: 0 }
}
