type IsNarrowerThan<Member, Whole> = Member extends unknown ? ([Whole] extends [Member] ? false : true) : never

export type IsUnion<T> = true extends IsNarrowerThan<T, T> ? true : false
