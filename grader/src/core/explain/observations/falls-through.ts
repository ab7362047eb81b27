import { type ConditionalTypeNode, isConditionalTypeNode, type Node } from 'typescript/ast'
import { listOf } from '../../base/words.ts'
import { type CaseFinding, isMismatchOnly } from '../../grading/cases.ts'
import type { Compiler } from '../../inspect/compiler.ts'
import { contains } from '../../inspect/dependencies.ts'
import { descendants, spanOf } from '../../inspect/syntax.ts'
import { oneLine } from '../../inspect/tokens.ts'
import { bare, branchesOf, isVariable, selfCalls, typeParametersOf } from '../../inspect/type-syntax.ts'
import type { Cause } from '../../model/result.ts'
import { asCode, causeAt, outcomeOf } from '../repairs/describe.ts'
import { runVariants } from '../variants.ts'
import type { WrongAnswer } from '../wrong-answer.ts'
import { directUseIn } from './observation.ts'

const MAX_TESTS_NAMED = 2

/**
 * The branch that most of the failing cases fall through to at their first step, if it does no work.
 * One trial finds it: every branch gives its own number in place of its result.
 */
export async function fallsThrough(
  compiler: Compiler,
  answer: WrongAnswer,
  failing: readonly CaseFinding[],
): Promise<Cause | undefined> {
  const { source } = answer
  const cases = failing.filter((one) => one.mismatch && isMismatchOnly(one) && directUseIn(source, one))
  const [example] = cases
  const alias = example && example === failing[0] ? directUseIn(source, example)?.alias : undefined
  if (!example || !alias) return undefined
  const branches = branchesOf(alias.type)
  const inputs = typeParametersOf(alias).flatMap(({ name, defaultType }) => (defaultType ? [] : name.text))
  const isIdle = (branch: Node): boolean => inputs.includes(branch.getText()) || isConstant(branch)
  // A test that calls the alias would get a number too, and go another way.
  const isTestedOnItself = selfCalls(alias).some((call) => !branches.some((one) => contains(one, call.end)))
  if (isTestedOnItself || !branches.some((one) => isIdle(one) && testsFailedBefore(one).length > 0)) return undefined

  const changes = branches.map((branch, at) => ({ ...spanOf(branch), text: `'branch ${at}'` }))
  const [result] = await runVariants(compiler, answer, cases, [{ changes }], { withTypes: true })
  const taken = (result?.findings ?? []).map(({ mismatch }) =>
    mismatch?.actual.kind === 'string' ? branches[Number(mismatch.actual.value.replace('branch ', ''))] : undefined,
  )
  const [branch] = taken
  const fallen = cases.filter((_, at) => taken[at] === branch)
  const tests = branch && isIdle(branch) ? testsFailedBefore(branch) : []
  // Beside another branch that does no work, this one is as likely to be the slip as the test is.
  const skipsWork = tests.some(({ trueType }) => !isIdle(bare(trueType)))
  if (!branch || !tests[0] || !skipsWork || fallen.length * 2 < failing.length) return undefined

  const spanOfTest = ({ checkType, extendsType }: ConditionalTypeNode) => ({
    start: checkType.getStart(),
    end: extendsType.end,
  })
  const quoted = tests.map(spanOfTest).map(({ start, end }) => asCode(oneLine(source.text.slice(start, end)), 60))
  const named = tests.length > MAX_TESTS_NAMED ? `the ${tests.length} tests before it` : listOf(quoted)
  const code = asCode(oneLine(branch.getText()), 60)
  const others = fallen.length > 1 ? ` ${fallen.length} of the failing cases end there.` : ''
  const message =
    tests.length === 1
      ? `${outcomeOf(example)} It does not pass this test, and so ends at once in the branch that gives ${code}.${others} Either the test should let it through, or it needs more work than that branch does.`
      : `${outcomeOf(example)} It fails ${named}, and so ends at once in this branch.${others} Nothing before this deals with such an input.`
  const span = tests.length === 1 ? spanOfTest(tests[0]) : spanOf(branch)
  return causeAt(source.text, span, 'falls-through', message)
}

function isConstant(branch: Node): boolean {
  return !descendants(branch).some(isVariable)
}

/** The run of tests that all have to fail, one after another, for a branch to be taken. */
function testsFailedBefore(branch: Node): ConditionalTypeNode[] {
  let outer = branch.parent
  while (!isConditionalTypeNode(outer) && bare(outer) === branch) outer = outer.parent
  return isConditionalTypeNode(outer) && bare(outer.falseType) === branch ? [...testsFailedBefore(outer), outer] : []
}
