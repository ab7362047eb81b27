// Compares each member with the whole by `Equal`, after dealing with `never` apart.
import type { Equal } from '@type-challenges/utils'

type Differs<Member, Whole> = Member extends unknown ? (Equal<Member, Whole> extends true ? false : true) : never

export type IsUnion<T> = [T] extends [never] ? false : Differs<T, T>
