import { clip, count } from '../base/words.ts'
import type { AnswerSyntax } from '../inspect/answer-syntax.ts'
import { isConflictMarker, isTooDeep } from '../model/diagnostic-codes.ts'
import type { Diagnostic, Reference } from '../model/program.ts'
import type { Problem } from '../model/result.ts'

/** A case's use of an export with the wrong number of type arguments. */
export interface Misuse {
  /** As the answer declares it. */
  name: string
  use: Reference
  /** Whether only hidden cases have such a use. */
  isHidden: boolean
}

const MAX_PROBLEMS = 20

const RECURSION_LIMITS =
  'The compiler stops a recursive type at about 50 steps when each step waits for the next, and at 1,000 when ' +
  'the recursive call is the whole of its branch (tail recursion). A recursion with no way to end does this, and so ' +
  'can a very large pattern or union.'

export function problemAt(text: string, offset: number, message: string): Problem {
  const lines = text.slice(0, offset).split('\n')
  const column = (lines.at(-1)?.length ?? 0) + 1
  const source = text.slice(offset - column + 1).split('\n', 1)[0] ?? ''
  return { message, line: lines.length, column, source: clip(source, 2000) }
}

export function offsetOf(text: string, { line, column }: Problem): number {
  return text.split('\n', line - 1).reduce((sum, one) => sum + one.length + 1, 0) + column - 1
}

export function problemOfFile(message: string): Problem {
  return { message, line: 1, column: 1 }
}

/** The compiler's message. `withReason` adds what its limits on recursion are, which a report need say only once. */
export function messageOf(error: Diagnostic, withReason: boolean): string {
  const text = clip(error.message, 1000)
  return isTooDeep(error) && withReason ? `${text}\n${RECURSION_LIMITS}` : text
}

/** The answer's own errors. A file that was damaged on its way gets the cause, not the errors that follow from it. */
export function compileProblems(text: string, diagnostics: readonly Diagnostic[]): Problem[] {
  const marker = diagnostics.find(isConflictMarker)
  if (marker) {
    const message =
      'The file has merge conflict markers. Keep one version, and delete the <<<<<<<, ======= and >>>>>>> lines.'
    return [problemAt(text, marker.start, message)]
  }
  const curly = diagnostics.find(({ start }) => /[‘’‚“”„]/.test(text[start] ?? ''))
  if (curly) {
    const message = `This is a curly quote (${text[curly.start]}), as a word processor types them. Code needs straight quotes: ' or ".`
    return [problemAt(text, curly.start, message)]
  }
  const fence = /^```/m.exec(text)
  if (fence && diagnostics.some(({ start }) => start >= fence.index && start <= fence.index + 3)) {
    return [
      problemAt(text, fence.index, 'This is a Markdown code fence, pasted along with the code. Delete the ``` lines.'),
    ]
  }
  // Only the first error gets the note on recursion: an earlier error is the likelier reason for an endless one.
  const [first] = diagnostics
  return diagnostics.slice(0, MAX_PROBLEMS).map((diagnostic) => ({
    ...problemAt(text, diagnostic.start, messageOf(diagnostic, diagnostic === first)),
    code: diagnostic.code,
  }))
}

/** Says which of the names that the cases import are missing, and how to mend that. */
export function exportProblems(
  text: string,
  syntax: AnswerSyntax,
  wanted: readonly string[],
  diagnostics: readonly Diagnostic[],
): Problem[] {
  const declarations = syntax.declarations()
  const exported = declarations.filter(({ exportKeyword }) => exportKeyword).flatMap(({ names }) => names)
  const named = wanted.filter((name) => diagnostics.some(({ message }) => message.includes(`'${name}'`)))
  const missing = (named.length > 0 ? named : wanted).filter(
    (name, _, all) => all.length === 1 || !exported.includes(name),
  )
  if (missing.length === 0) return [problemOfFile(diagnostics[0]?.message ?? 'The cases cannot import the answer.')]
  return missing.map((name) => {
    const declared = declarations.find(({ names }) => names.includes(name))
    if (declared) {
      const fix = declared.exportKeyword ? 'Take away `default`' : 'Put `export` in front of it'
      return problemAt(text, declared.start, `\`${name}\` is declared but not exported by name. ${fix}.`)
    }
    const other = exported.find((one) => !wanted.includes(one))
    const note = other ? ` It exports \`${other}\`: rename that, if it is your answer.` : ''
    return problemOfFile(`The cases import \`${name}\`, but the file has no export of that name.${note}`)
  })
}

/** Says in plain words that an export has the wrong number of type parameters, if the answer declares it. */
export function arityProblem(text: string, syntax: AnswerSyntax, { name, use, isHidden }: Misuse): Problem | undefined {
  const declared = syntax.declarations().find(({ names }) => names.includes(name))
  if (!declared) return undefined
  const has = declared.typeParameters.length
  const fix = use.typeArguments < has ? ' Give any extra one a default, as in `Seen = []`.' : ''
  const mismatch = `\`${name}\` has ${count(has, 'type parameter')}, but the cases give it ${use.typeArguments || 'none'}`
  const example = isHidden ? '' : `: \`${clip(use.text, 100)}\``
  return problemAt(text, declared.start, `${mismatch}${example}.${fix}`)
}
