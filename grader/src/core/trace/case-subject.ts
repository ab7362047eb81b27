import { isPropertySignatureDeclaration, isTypeAliasDeclaration, isTypeNode, type Node } from 'typescript/ast'
import { TypedrillError } from '../base/errors.ts'
import { closeTo } from '../base/words.ts'
import { actualShapeOf, type CaseFinding } from '../grading/cases.ts'
import { reportedCases } from '../grading/feedback.ts'
import { narrowed } from '../grading/narrow-cases.ts'
import { bridge } from '../inspect/bridge.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { covers } from '../inspect/spans.ts'
import { nodeAt, spanOf } from '../inspect/syntax.ts'
import { isTooDeep } from '../model/diagnostic-codes.ts'
import { FILES } from '../model/layout.ts'
import type { ProgramSpec } from '../model/program.ts'
import { withAsked } from './asked.ts'
import type { Subject } from './tracer.ts'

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
    type: type ?? typeIn(whole),
    code: [...used, statement && !isTypeAliasDeclaration(statement) ? statement : written],
    actual: mismatch?.actual ?? (comparison && (await actualShapeOf(program, file.name, comparison))),
    expected: mismatch?.expected ?? (comparison && (await program.shapeAt(file.name, comparison.expected))),
    isEndless: errors.some(isTooDeep),
  }
}

/** The program with an expression in place of the cases, where it sees their fixtures. */
export function programAsking(
  spec: ProgramSpec,
  file: string,
  findings: readonly CaseFinding[],
  type: string,
): ProgramSpec {
  const outlines = findings.filter((one) => one.file.name === file).map(({ outline }) => outline)
  const cases = narrowed(withAsked(spec.files[file] ?? '', type), outlines, new Set())
  return { ...spec, files: { ...spec.files, [file]: cases } }
}

/** The program in which the cases see every name of the answer. No offset changes. */
export function withBridge(spec: ProgramSpec, file: string): ProgramSpec {
  if (file === FILES.template) return spec
  const [answer = '', cases = ''] = [spec.files[FILES.template], spec.files[file]]
  const { exports, imports } = bridge(answer, cases)
  return { ...spec, files: { ...spec.files, [FILES.template]: answer + exports, [file]: cases + imports } }
}

/** The type in a case that is an alias, or an item of a list of cases. */
function typeIn(node: Node): Node | undefined {
  if (isTypeAliasDeclaration(node) || isPropertySignatureDeclaration(node)) return node.type
  return isTypeNode(node) ? node : undefined
}
