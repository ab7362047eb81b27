type Consumers<U> = U extends unknown ? (member: U) => void : never

export type UnionToIntersection<U> = Consumers<U> extends (member: infer All) => void ? All : never
