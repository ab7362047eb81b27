// The union comes back unchanged. `infer` makes an intersection only when it meets several functions
// at once, with the members as their parameters. Distribute to build those functions, and infer in a
// separate test that does not distribute.
export type UnionToIntersection<U> = ((member: U) => void) extends (member: infer All) => void ? All : never
