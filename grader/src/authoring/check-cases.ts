import { answerProgram } from '../core/grading/programs.ts'
import { typeParameterList, withExports } from '../core/grading/stand-ins.ts'
import type { CaseOutline, Outline } from '../core/inspect/outline.ts'
import { blankOut, covers } from '../core/inspect/spans.ts'
import { normalizedTokens } from '../core/inspect/tokens.ts'
import type { CaseFile } from '../core/model/challenge.ts'
import { isArityError, isMisnamed } from '../core/model/diagnostic-codes.ts'
import type { Diagnostic } from '../core/model/program.ts'
import type { Grader } from '../runner/grader.ts'
import type { SuiteChallenge } from '../suite/types.ts'
import type { Note } from './flaw.ts'
import { caseFilePath, probe, type Reference } from './reference.ts'

/** Errors that an answer of `any` itself causes, or that a deliberately false `Expect` gives. */
const MET_BY_ANY = /implicitly has an? '?any|does not satisfy the constraint 'true'|Untyped function calls/

/** Checks that there are cases, that each can fail, and that the hidden ones add inputs. */
export async function checkCases(
  grader: Grader,
  challenge: SuiteChallenge,
  reference: Reference,
  note: Note,
): Promise<void> {
  const pathOf = (file: CaseFile): string => caseFilePath(challenge, file)
  const names = new Set<string>()
  for (const { file, outline } of reference.files) {
    if (outline.cases.length === 0) note(pathOf(file), 'There are no cases in this file.')
    for (const one of outline.cases) {
      const flaw = names.has(one.name) ? 'has the name of another case' : flawOf(one, file)
      if (flaw) note(pathOf(file), `The case "${one.name}" ${flaw}.`)
      names.add(one.name)
    }
  }

  const [visible, hidden] = reference.files
  const takesArguments = [...reference.exports.values()].some(
    (one) => one.kind !== 'type' || one.typeParameters.length > 0,
  )
  if (visible && hidden && hidden.outline.cases.length > 0 && takesArguments) {
    const known = new Set(inputsOf(visible.outline))
    if (inputsOf(hidden.outline).every((input) => known.has(input))) {
      note(
        pathOf(hidden.file),
        'The hidden cases use only the inputs of the visible ones, so a lookup table would pass.',
      )
    }
  }

  for (const { file, name, message } of await mistakenRefusals(grader, challenge, reference)) {
    note(pathOf(file), `The case "${name}" is vacuous: its @ts-expect-error is met whatever the answer. ${message}`)
  }
}

function flawOf({ isNamed, isLoose, usesAnswer, comparisons }: CaseOutline, { text }: CaseFile): string | undefined {
  if (isLoose) return 'is vacuous for `any` or `never`: an `Expect` must go through `Equal`'
  if (!usesAnswer) return 'is vacuous: it does not use the answer'
  const sides = comparisons.map(({ actual, expected }) =>
    [actual, expected].map(({ start, end }) => normalizedTokens(text.slice(start, end))),
  )
  if (sides.some(([left, right]) => left === right)) return 'is vacuous: it compares a type with itself'
  return isNamed
    ? undefined
    : 'has no name. Put it in `Cases`, or name it in a `// case:` or `// @ts-expect-error` comment'
}

/** Each case's code, with type aliases written out so that renaming one does not make a new input. */
function inputsOf({ cases }: Outline): string[] {
  return cases.map(({ expression, fixtures }) =>
    fixtures.reduceRight((code, { text }) => {
      const [, name, body = ''] =
        /^(?:export )?(?:type|const|interface) (\w+) (?:= )?(.*)/.exec(normalizedTokens(text)) ?? []
      return name
        ? code.replace(new RegExp(`(?<=^| )${name}(?= |$)`, 'g'), () => body)
        : `${normalizedTokens(text)} ${code}`
    }, normalizedTokens(expression)),
  )
}

/** Refusals whose error is a slip in the case: a misspelled name, or anything that an answer of `any` leaves in place. */
async function mistakenRefusals(
  grader: Grader,
  challenge: SuiteChallenge,
  reference: Reference,
): Promise<{ file: CaseFile; name: string; message: string }[]> {
  const refusals = reference.files.flatMap(({ file, outline }) =>
    outline.cases.filter(({ directive }) => directive).map((one) => ({ file, one })),
  )
  if (refusals.length === 0) return []
  const caseFiles = reference.files.map(({ file, outline }) => ({
    ...file,
    text: blankOut(
      file.text,
      outline.cases.flatMap(({ directive }) => directive ?? []),
    ),
  }))
  const errorsWith = (answer: string): Promise<Diagnostic[]> =>
    probe(grader, answerProgram({ ...challenge, caseFiles }, answer), (program) => program.diagnostics())
  const permissive = withExports(reference, (name, { typeParameters }) => {
    const parameters = typeParameterList(typeParameters.map((parameter) => `${parameter.name} = any`))
    return `type ${name}${parameters} = any\ndeclare const ${name}: any`
  })
  const [errors, regardless] = [await errorsWith(reference.text), await errorsWith(permissive)]
  // An answer can loosen what `this` is, which an answer of `any` does not.
  const isSlip = (error: Diagnostic, { expression }: CaseOutline): boolean =>
    isMisnamed(error) ||
    isArityError(error) ||
    (!MET_BY_ANY.test(error.message) &&
      !/\bthis\b/.test(expression) &&
      regardless.some(
        (other) => other.file === error.file && other.start === error.start && other.message === error.message,
      ))

  return refusals.flatMap(({ file, one }) => {
    const slip = errors.find((error) => error.file === file.name && covers(one, error.start) && isSlip(error, one))
    return slip ? [{ file, name: one.name, message: slip.message }] : []
  })
}
