// The empty tuple gives `undefined`, as reading its position 0 does, but the task asks for `never`.
// Look at what happens when there is no member.
export type First<T extends readonly unknown[]> = T[0]
