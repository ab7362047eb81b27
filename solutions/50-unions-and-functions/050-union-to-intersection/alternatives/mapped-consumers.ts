// The same inference from a parameter, with each function held as a property of an object.
type Consumers<U> = U extends infer Member ? { take: (member: Member) => void } : never

export type UnionToIntersection<U> = [Consumers<U>] extends [{ take: (member: infer All) => void }] ? All : never
