// Compiles each reading question just as it is shown, to prove that it has exactly one right reply.
import { programFor } from '../grading/programs.ts'
import { HELPERS_MODULE } from '../grading/rules.ts'
import { DEBUG_DEEP } from '../inspect/case-helpers.ts'
import type { Compiler } from '../inspect/compiler.ts'
import { partsOf, printShape } from '../inspect/print-shape.ts'
import type { CompilerSetup } from '../model/challenge.ts'
import type { Shape } from '../model/program.ts'
import { listingOf, type Question, type ReadQuestion } from './question.ts'

/** Padded with empty files, so that every challenge can start from the same base program. */
const SLOTS = 16

const COMPARISONS = 'question-comparisons.ts'
/** Two types count as the same if they differ only in how their objects are put together. */
const SAME = `import type { Equal } from '${HELPERS_MODULE}'
${DEBUG_DEEP}
export type Same<A, B> = Equal<A, B> extends true ? true : Equal<DebugDeep<A>, DebugDeep<B>>`

/** What is wrong with each question that is not sound. */
export async function faultsOf(
  compiler: Compiler,
  setup: CompilerSetup,
  questions: readonly Question[],
): Promise<Map<Question, string>> {
  const proofs = questions
    .filter((question) => question.form === 'read')
    .map((question, at) => ({ question, file: fileOf(at), ...proofOf(question) }))
  if (proofs.length === 0) return new Map()
  const length = Math.ceil(proofs.length / SLOTS) * SLOTS
  const files = Object.fromEntries(Array.from({ length }, (_, at) => [fileOf(at), proofs[at]?.text ?? '']))
  const faults = await compiler.run(programFor(setup, { [COMPARISONS]: SAME, ...files }), async (program) => {
    const errors = await program.errorsInEach(proofs.map(({ file }) => file))
    return Promise.all(
      proofs.map(async ({ question, file, text, start }, at) => {
        const error = errors[at]?.[0]
        if (error) return `it does not compile as it is shown: ${error.message.split('\n', 1)[0]}`
        return faultIn(question, await program.shapeAt(file, { start, end: text.length }))
      }),
    )
  })
  return new Map(proofs.flatMap(({ question }, at) => (faults[at] ? [[question, faults[at]]] : [])))
}

function fileOf(at: number): string {
  return `question-${at}.ts`
}

/** It ends in a table: a row for each choice, which compares it with the expression and then with the earlier choices. */
function proofOf(question: ReadQuestion): { text: string; start: number } {
  const { expression, choices } = question
  const head = [
    `import type { Same as $Same } from './${COMPARISONS.replace(/\.ts$/, '')}'`,
    listingOf(question),
    `type $Type0 = ${expression}`,
    ...choices.map(({ type }, at) => `type $Type${at + 1} = ${type}`),
    'type $Table = ',
  ].join('\n')
  const row = (at: number): string[] => Array.from({ length: at }, (_, other) => `$Same<$Type${other}, $Type${at}>`)
  return { text: `${head}[${choices.map((_, at) => `[${row(at + 1).join(', ')}]`).join(', ')}]`, start: head.length }
}

function faultIn({ choices, right }: ReadQuestion, table: Shape): string | undefined {
  const rows = partsOf(table).map((row) => partsOf(row).map((cell) => printShape(cell) === 'true'))
  const shown = (at: number): string => `\`${choices[at]?.type}\``
  if (choices.length < 2) return 'it has no wrong choice.'
  if (!rows[right]?.[0]) return `its key, ${shown(right)}, is not what it gives.`
  for (const [at, [isRight, ...likeEarlier]] of rows.entries()) {
    const twin = likeEarlier.indexOf(true)
    if (twin !== -1) return `the choices ${shown(twin)} and ${shown(at)} are the same type.`
    if (isRight && at !== right) return `${shown(at)} is right as well as ${shown(right)}.`
  }
  const looks = choices.map(({ type }) => type.normalize('NFKC'))
  const repeated = looks.findIndex((look, at) => looks.indexOf(look) !== at)
  return repeated === -1 ? undefined : `two choices are printed as ${shown(repeated)}.`
}
