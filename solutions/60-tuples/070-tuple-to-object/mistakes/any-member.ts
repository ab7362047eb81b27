// The objects are right, but a member that cannot be a key gets in unnoticed. Say in the constraint
// what the members may be.
export type TupleToObject<T extends readonly any[]> = { [Member in T[number]]: Member }
