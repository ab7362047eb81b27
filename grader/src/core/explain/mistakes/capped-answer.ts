import { isTypeAliasDeclaration, type SourceFile } from 'typescript/ast'
import type { CaseFinding } from '../../grading/cases.ts'
import type { Compiler } from '../../inspect/compiler.ts'
import { nonTailCalls } from '../../inspect/type-syntax.ts'
import { recursionCapOf } from '../recursion-cap.ts'
import { type Checked, runVariants, type Variant } from '../variants.ts'
import { failureOf, TOO_DEEP } from './fingerprint.ts'

/** A case that reaches the recursion cap. Without the cap, it might hold, fail or run out of steps. */
export const PAST_CAP = 'past the cap'

/** Heavy cases test size, and light ones are the rest. */
export type CaseWeight = 'light' | 'heavy'

/** For each case, how it fails, as `failureOf` puts it. */
export type Failures = (string | undefined)[]

/** An answer or a mistake that is quick to check on any case, because its recursion is capped. */
export interface CappedAnswer extends Variant {
  hasNonTailCall: boolean
  /** Filled in as they are needed. */
  failures: Partial<Record<CaseWeight, Failures>>
}

export function cappedAnswerOf(source: SourceFile): CappedAnswer {
  const aliases = source.statements.filter(isTypeAliasDeclaration)
  return {
    text: source.text,
    changes: recursionCapOf(aliases).changes,
    hasNonTailCall: aliases.some((alias) => nonTailCalls(alias).length > 0),
    failures: {},
  }
}

/** Fills in how each answer fails the cases of one weight, unless that is known. */
export async function findFailures(
  compiler: Compiler,
  checked: Checked,
  answers: readonly CappedAnswer[],
  weight: CaseWeight,
  cases: readonly CaseFinding[],
): Promise<void> {
  const unknown = answers.filter(({ failures }) => !failures[weight])
  const results = cases.length > 0 ? await runVariants(compiler, checked, cases, unknown, { withTypes: true }) : []
  for (const [at, { changes, failures }] of unknown.entries()) {
    failures[weight] = (results[at]?.findings ?? [])
      .map(failureOf)
      .map((failure) => (failure === TOO_DEEP && changes.length > 0 ? PAST_CAP : failure))
  }
}
