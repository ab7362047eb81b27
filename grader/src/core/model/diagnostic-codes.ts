// The compiler's numbers for its errors. Nothing else in the grader spells one.

/** An error, or a problem that may have come from one. */
interface Coded {
  code?: number
}

/** How a failing `Expect<…>` is reported, among others. */
export const UNMET_CONSTRAINT = 2344

function oneOf(...codes: number[]): (error: Coded) => boolean {
  return ({ code }) => code !== undefined && codes.includes(code)
}

export const isUnmetConstraint = oneOf(UNMET_CONSTRAINT)
export const isNotAssignable = oneOf(2322)
export const isNotAKey = oneOf(2536)
export const isNotSpreadable = oneOf(2574)
export const isUnusedExpectError = oneOf(2578)
export const isConflictMarker = oneOf(1185)
/** The compiler gave up on a recursion. */
export const isTooDeep = oneOf(2589, 2321, 5114)
/** A type was given the wrong number of arguments. */
export const isArityError = oneOf(2314, 2315, 2707)
export const isUnknownName = oneOf(2304, 2503, 2552, 2583, 2584)
/** That, or a name that a module or namespace lacks, or a value's name where a type must stand. */
export const isMisnamed = (error: Coded): boolean => isUnknownName(error) || oneOf(2694, 2724, 2749)(error)
export const isUnknownModule = oneOf(2307, 2591, 2792, 2882, 7016)
/** The `A` of `A.b` is not a namespace. */
export const isNotANamespace = oneOf(2702, 2713, 2503)

export function isSyntaxError({ code }: Coded): boolean {
  return code !== undefined && code < 2000
}
