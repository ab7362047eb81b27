// `null` and `undefined` are dropped before the members are joined, because they fail the test that
// distributes. Choose a test that every type passes.
type Consumers<U> = U extends {} ? (member: U) => void : never

export type UnionToIntersection<U> = Consumers<U> extends (member: infer All) => void ? All : never
