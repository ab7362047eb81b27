import { quote } from '../base/words.ts'
import { printShape, signatureOf } from '../inspect/print-shape.ts'
import type { Shape } from '../model/program.ts'
import { type Step, type Trace, UNFINISHED } from '../model/trace.ts'

type Found = NonNullable<Trace['wrong']>

/** What is known of how the whole came out. */
export interface WholeResult {
  actual: Shape
  expected?: Shape | undefined
  isEndless: boolean
  /** The calls that make no progress. */
  stuck: ReadonlySet<Step>
}

/** The step to look at first. Only the result is known to be wrong, so each reason says just what was seen there. */
export function wrongStep(
  steps: readonly Step[],
  { actual, expected, isEndless, stuck }: WholeResult,
): Found | undefined {
  const found = (path: number[] | undefined, reason: string): Found | undefined => path && { path, reason }
  const hasNever = (shape: Shape | undefined): boolean => shape !== undefined && /\bnever\b/.test(printShape(shape))
  const isNever = ({ result }: Step): boolean => result === 'never'
  const last = lastTurn(steps)
  return (
    found(
      firstWhere(steps, (step) => stuck.has(step)),
      'The recursion makes no progress here',
    ) ??
    (isEndless ? endless(steps) : undefined) ??
    (hasNever(actual) && !hasNever(expected)
      ? found(originOf(steps, isNever), 'The first `never` comes from here')
      : undefined) ??
    (expected ? (wrongKey(steps, actual, expected, last) ?? extraMember(steps, actual, expected, last)) : undefined) ??
    (expected
      ? found(last, (last?.length ?? 0) > 1 ? 'This is the last step towards the result' : 'The result is made here')
      : undefined)
  )
}

export function stepAt(steps: readonly Step[], [first = 0, ...rest]: readonly number[]): Step | undefined {
  return rest.length === 0 ? steps[first] : stepAt(steps[first]?.steps ?? [], rest)
}

/** The first step that passes the test, and then the first of its own that does, for as long as one does. */
function originOf(steps: readonly Step[], test: (step: Step) => boolean): number[] | undefined {
  const path = steps.some(test) ? [steps.findIndex(test)] : firstWhere(steps, test)
  return path && [...path, ...deeper(stepAt(steps, path) as Step, test)]
}

function deeper({ steps }: Step, test: (step: Step) => boolean): number[] {
  const at = steps.findIndex(test)
  return at === -1 ? [] : [at, ...deeper(steps[at] as Step, test)]
}

function firstWhere(steps: readonly Step[], test: (step: Step) => boolean): number[] | undefined {
  for (const [at, step] of steps.entries()) {
    const path = test(step) ? [] : firstWhere(step.steps, test)
    if (path) return [at, ...path]
  }
  return undefined
}

function lastTurn(steps: readonly Step[]): number[] | undefined {
  const step = steps.at(-1)
  return step && [steps.length - 1, ...deeper(step, ({ continues }) => continues === true)]
}

function endless(steps: readonly Step[]): Found | undefined {
  const path = firstWhere(steps, ({ steps, result }) => result === UNFINISHED && steps.some((one) => one.continues))
  if (!path) return undefined
  const turns: Step[] = []
  for (let turn = stepAt(steps, path); turn; turn = turn.steps.find(({ continues }) => continues)) turns.push(turn)
  const tested = turns.slice(-4, -1).map(({ tests }) => JSON.stringify(tests))
  const reason =
    new Set(tested).size === 1
      ? 'The loop that starts here makes no progress: it comes to test the same types at every turn'
      : 'The loop that starts here is still going when the compiler gives up'
  return { path, reason }
}

function wrongKey(
  steps: readonly Step[],
  actual: Shape,
  expected: Shape,
  last: number[] | undefined,
): Found | undefined {
  if (actual.kind !== 'object' || expected.kind !== 'object' || !last) return undefined
  const memberOf = ({ members }: typeof actual, name: string | undefined): string | undefined => {
    const member = members.find(({ key }) => key === name || quote(key) === name)
    return member && signatureOf(member.type)
  }
  const keys = (stepAt(steps, last) as Step).steps
  const at = keys.findIndex(({ key, renamed = key }) => {
    const name = renamed === 'never' ? key : renamed
    return memberOf(actual, name) !== memberOf(expected, name)
  })
  return at === -1 ? undefined : { path: [...last, at], reason: 'This is the first key that is not as expected' }
}

function extraMember(
  steps: readonly Step[],
  actual: Shape,
  expected: Shape,
  last: number[] | undefined,
): Found | undefined {
  const partsOf = (shape: Shape): string[] => (shape.kind === 'union' ? shape.parts : [shape]).map(printShape)
  const extra = partsOf(actual).filter((part) => !partsOf(expected).includes(part))
  const members = last ? (stepAt(steps, last) as Step).steps : []
  const at = members.findIndex(({ member, key, result }) => (member ?? key) !== undefined && extra.includes(result))
  return last && at !== -1 ? { path: [...last, at], reason: 'This gives a member that is not expected' } : undefined
}
