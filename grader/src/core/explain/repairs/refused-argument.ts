import { isExportSpecifier, isTypeAliasDeclaration, type Node, type SourceFile } from 'typescript/ast'
import { type CaseFinding, isMismatchOnly } from '../../grading/cases.ts'
import { inputOf } from '../../grading/narrow-cases.ts'
import { descendants, spanOf } from '../../inspect/syntax.ts'
import { tokensOf } from '../../inspect/tokens.ts'
import { typeParametersOf } from '../../inspect/type-syntax.ts'
import { isTooDeep } from '../../model/diagnostic-codes.ts'
import type { Cause } from '../../model/result.ts'
import { asCode, causeAt } from './describe.ts'
import { SLIPS } from './slips.ts'

/** The constraint that refuses a case's argument. The compiler's error proves it, even if no repair mends the case. */
export function refusedArgumentCause(
  source: SourceFile,
  used: readonly Node[],
  shown: readonly CaseFinding[],
): Cause[] {
  const renames = descendants(source).filter(isExportSpecifier)
  for (const finding of shown.toSorted((a, b) => inputOf(a).length - inputOf(b).length)) {
    const { file, outline, errors } = finding
    for (const { start } of outline.kind === 'equal' ? errors.filter((one) => !isTooDeep(one)) : []) {
      const { name, place } = argumentAfter(file.text.slice(outline.start, Math.max(start, outline.start)))
      const own = renames.find((one) => one.name.text === name)?.propertyName?.text ?? name
      const alias = used.filter(isTypeAliasDeclaration).find((one) => one.name.text === own)
      const parameter = alias && typeParametersOf(alias)[place]
      // An argument that the answer itself works out may be what is wrong.
      const isGiven = outline.expression.split(new RegExp(`\\b${name.replaceAll('$', '\\$')}<`)).length === 2
      if (!parameter?.constraint || !isGiven || outline.fixtures.some(({ usesAnswer }) => usesAnswer)) continue
      const { kind, say } = SLIPS['accepts-too-little']
      const others = shown.some(isMismatchOnly) ? ' Other cases fail for another reason, which was not found.' : ''
      const message = `${say('', parameter.name.text)} So ${asCode(outline.expression, 100)} does not compile.${others}`
      return [causeAt(source.text, spanOf(parameter), kind, message)]
    }
  }
  return []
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
