// Members that disagree about a discriminant intersect to `never`, and `keyof never` is every key
// there is. Take the keys of each member by itself, without joining the members first.
type Joined<U> = (U extends unknown ? (member: U) => void : never) extends (member: infer All) => void ? All : never

export type KeysOfUnion<U> = [U] extends [never] ? never : keyof Joined<U>
