// Turns the union into a table by kind with an `as` clause, then looks the kind up.
type ByKind<U extends { kind: string }> = { [Member in U as Member['kind']]: Member }

export type Variant<U extends { kind: string }, Kind extends keyof ByKind<U>> = ByKind<U>[Kind]
