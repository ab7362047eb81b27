import { isTypeAliasDeclaration, type Node } from 'typescript/ast'
import { TypedrillError } from '../base/errors.ts'
import { clip, closeTo } from '../base/words.ts'
import { actualShapeOf, type CaseFinding } from '../grading/cases.ts'
import { reportedCases } from '../grading/feedback.ts'
import { narrowed } from '../grading/narrow-cases.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { covers } from '../inspect/spans.ts'
import { nodeAt, spanOf } from '../inspect/syntax.ts'
import { oneLine } from '../inspect/tokens.ts'
import { statementsBehind } from '../inspect/type-syntax.ts'
import { isSyntaxError, isTooDeep } from '../model/diagnostic-codes.ts'
import { FILES } from '../model/layout.ts'
import type { ProgramSpec, Shape } from '../model/program.ts'
import { withBridge } from './plan.ts'

const ASKED = '$Asked'

/** What is to be traced, in an open program. */
export interface Subject {
  expression: string
  /** Absent for a case that is a statement. */
  type: Node | undefined
  /** The code whose calls count, with the declarations that it uses. */
  code: Node[]
  actual: Shape | undefined
  expected: Shape | undefined
  isEndless: boolean
}

/** The case of that name, or else the first that fails, the visible ones first. */
export function chooseCase(
  findings: readonly CaseFinding[],
  name: string | undefined,
  showHidden: boolean,
): CaseFinding {
  const cases = reportedCases(findings).filter(
    ({ file, passed }) => (showHidden || !file.hidden) && !(file.drawn && passed),
  )
  const names = cases.map(({ outline }) => outline.name)
  const partly = cases.filter(({ outline }) => outline.name.toLowerCase().includes(name?.toLowerCase() ?? ''))
  const chosen =
    name === undefined
      ? (cases.find(({ passed }) => !passed) ?? cases[0])
      : (cases[names.indexOf(name)] ?? (partly.length === 1 ? partly[0] : undefined))
  if (chosen) return chosen
  const near = partly[0]?.outline.name ?? closeTo(name ?? '', names)
  const problem =
    partly.length > 1 ? `${partly.length} cases have "${name}" in their names` : `No case is called "${name}"`
  throw new TypedrillError(`${problem}. ${near ? `Did you mean "${near}"?` : `The first is "${names[0]}".`}`)
}

export async function subjectOfCase(program: OpenProgram, finding: CaseFinding): Promise<Subject> {
  const { file, outline, errors, mismatch } = finding
  const source = await program.source(file.name)
  const comparison = mismatch?.comparison ?? outline.comparisons[0]
  const type = comparison ? nodeAt(source, comparison.subject) : undefined
  const whole = nodeAt(source, outline)
  const written = type && outline.kind === 'equal' ? type : whole
  const statement = source.statements.find((node) => covers(spanOf(node), outline.start))
  const used = source.statements.filter((node) => outline.fixtures.some(({ end }) => end === node.end))
  return {
    expression: comparison?.expression ?? outline.expression,
    // A refusal, or a case that only has to compile, can be a type too.
    type: type ?? (isTypeAliasDeclaration(whole) ? whole.type : undefined),
    code: [...used, statement && !isTypeAliasDeclaration(statement) ? statement : written],
    actual: mismatch?.actual ?? (comparison && (await actualShapeOf(program, file.name, comparison))),
    expected: mismatch?.expected ?? (comparison && (await program.shapeAt(file.name, comparison.expected))),
    isEndless: errors.some(isTooDeep),
  }
}

/** The program with an expression in place of the cases, where it sees their fixtures and all the answer's names. */
export function programAsking(
  spec: ProgramSpec,
  file: string,
  findings: readonly CaseFinding[],
  type: string,
): ProgramSpec {
  const outlines = findings.filter((one) => one.file.name === file).map(({ outline }) => outline)
  const cases = narrowed(`${spec.files[file]}\n;type ${ASKED} = ${type.replace(/[\s;]+$/, '')}\n`, outlines, new Set())
  return withBridge(spec, file, spec.files[FILES.template] ?? '', cases)
}

export async function subjectAsked(program: OpenProgram, file: string, text: string): Promise<Subject> {
  const source = await program.source(file)
  const asked = source.statements.filter(isTypeAliasDeclaration).find(({ name }) => name.text === ASKED)
  const start = source.text.lastIndexOf(`type ${ASKED} = `)
  const end = start + `type ${ASKED} = ${text.replace(/[\s;]+$/, '')}`.length
  const errors = (await program.errorsIn(file)).filter(
    (one) => one.start >= start && (one.start < end || isSyntaxError(one)),
  )
  const problem = errors.find((one) => !isTooDeep(one))?.message.split('\n', 1)[0]
  if (problem || !asked || asked.end < end) {
    throw new TypedrillError(`Cannot trace \`${clip(oneLine(text), 100)}\`: ${problem ?? 'It must be one type.'}`)
  }
  return {
    expression: oneLine(asked.type.getText()),
    type: asked.type,
    code: statementsBehind(source.statements, [ASKED]),
    actual: await program.shapeOf(asked.type),
    expected: undefined,
    isEndless: errors.length > 0,
  }
}
