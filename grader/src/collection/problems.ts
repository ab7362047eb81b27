import { compileProblems, exportProblems, problemAt, problemOfFile } from '../core/grading/problems.ts'
import type { AnswerSyntax } from '../core/inspect/answer-syntax.ts'
import type { Outline } from '../core/inspect/outline.ts'
import { covers } from '../core/inspect/spans.ts'
import { isSyntaxError, isUnknownModule } from '../core/model/diagnostic-codes.ts'
import { FILES } from '../core/model/layout.ts'
import type { Diagnostic } from '../core/model/program.ts'
import type { Problem } from '../core/model/result.ts'
import type { Arrangement } from './arrange.ts'
import { BORROWED, lenderList, lendersOf, unknownNameIn } from './borrow.ts'
import { closureOf } from './excerpt.ts'
import type { Place } from './repository.ts'

interface CheckedProgram {
  arrangement: Arrangement
  origin: Place
  loans: ReadonlyMap<string, Place>
  syntax: AnswerSyntax
  outline: Outline
  diagnostics: readonly Diagnostic[]
  /** Those of the diagnostics that lie among the cases. */
  inCases: readonly Diagnostic[]
  answerNames: readonly string[]
  /** Whether the cases mention anything that the answer declares. */
  isTested: boolean
}

/** What keeps the cases from being judged at all. */
export function blockingProblems(checked: CheckedProgram): Problem[] {
  const { arrangement, origin, syntax, outline, diagnostics, inCases, answerNames, isTested } = checked
  const text = arrangement.files[FILES.template] ?? ''
  const isOnAnswerImport = ({ start }: Diagnostic): boolean => outline.answerImports.some((span) => covers(span, start))
  const blocking = diagnostics
    .filter((one) => (inCases.includes(one) ? isSyntaxError(one) || isUnknownModule(one) : one.file !== BORROWED))
    .map((one) => reworded(one, origin, arrangement))
  const own = blocking.filter(({ file = FILES.template }) => file === FILES.template)
  const elsewhere = blocking
    .filter((one) => !own.includes(one))
    .map(({ file = '', start, message }) => {
      const { line } = problemAt(arrangement.files[file] ?? '', start, '')
      return problemOfFile(`${arrangement.sources[file] ?? file}, line ${line}: ${message}`)
    })
  const loanErrors = diagnostics.filter((one) => one.file === BORROWED && isSyntaxError(one)).slice(0, 1)
  const onImport = inCases.filter(isOnAnswerImport)
  const unseen = [...new Set(inCases.flatMap((one) => unknownNameIn(one) ?? []))].filter(
    (name) => !isTested || answerNames.includes(name),
  )
  return [
    ...compileProblems(text, own),
    ...elsewhere.slice(0, 5),
    ...loanErrors.map((error) => brokenLoanProblem(error, checked)),
    ...(onImport.length > 0 ? exportProblems(text, syntax, outline.exports, onImport) : []),
    ...unseen.map((name) =>
      problemOfFile(
        answerNames.includes(name)
          ? `The cases cannot see \`${name}\`: an import or export makes the template a module. Export it, and import it in the cases.`
          : `The cases use \`${name}\`, but the answer does not declare it.`,
      ),
    ),
  ]
}

export function brokenLoanProblem(
  { file = '', message }: Diagnostic,
  { loans, arrangement }: Pick<CheckedProgram, 'loans' | 'arrangement'>,
): Problem {
  const source = arrangement.sources[file] ?? lenderList([...loans.values()])
  return problemOfFile(`A helper taken from ${source} does not compile: ${message}`)
}

/** An answer that was taken out of its file does not fail for the errors in what it does not use. */
export function splitUnusedErrors(
  found: readonly Diagnostic[],
  { taken, sources }: Arrangement,
  syntax: AnswerSyntax,
): { diagnostics: Diagnostic[]; inUnusedCode: Diagnostic[] } {
  if (!taken || found.some(isSyntaxError)) return { diagnostics: [...found], inUnusedCode: [] }
  const needed = closureOf(syntax.declarations(), taken.values())
  const isInUnusedCode = ({ file = '', start }: Diagnostic): boolean =>
    file === FILES.template ? !needed.some((span) => covers(span, start)) : file in sources
  return { diagnostics: found.filter((one) => !isInUnusedCode(one)), inUnusedCode: found.filter(isInUnusedCode) }
}

export function unusedErrorWarnings({ files, unparsed }: Arrangement, inUnusedCode: readonly Diagnostic[]): string[] {
  if (unparsed) return [`Line ${unparsed} has a syntax error, but the answer does not use it.`]
  const first = inUnusedCode.find(({ file }) => file === FILES.template)
  if (!first) return []
  const { line } = problemAt(files[FILES.template] ?? '', first.start, '')
  return [`Line ${line} does not compile, but the answer does not use it: ${first.message.split('\n')[0]}`]
}

function reworded(diagnostic: Diagnostic, origin: Place, { files }: Arrangement): Diagnostic {
  const isOnString = /['"]/.test(files[diagnostic.file ?? '']?.[diagnostic.start] ?? '')
  const module = isUnknownModule(diagnostic) ? /'([^']+)'/.exec(diagnostic.message)?.[1] : undefined
  if (module && isOnString) {
    const what = module.startsWith('.') ? 'a file' : 'a package'
    return {
      ...diagnostic,
      message: `This imports '${module}', ${what} that is not there. Only @type-challenges/utils is provided.`,
    }
  }
  const name = unknownNameIn(diagnostic)
  const lenders = name ? lendersOf(name, origin) : []
  if (lenders.length < 2) return diagnostic
  const message = `Cannot find name '${name}'. More than one template declares it (${lenderList(lenders)}), so declare it here.`
  return { ...diagnostic, message }
}
