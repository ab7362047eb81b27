// `null` and `undefined` are left out of the count. Each is a member like any other, so compare the
// members of `T` as it was given.
type IsNarrowerThan<Member, Whole> = Member extends unknown ? ([Whole] extends [Member] ? false : true) : never

export type IsUnion<T> = true extends IsNarrowerThan<NonNullable<T>, NonNullable<T>> ? true : false
