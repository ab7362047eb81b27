// The new member has landed at the front, which is `unshift`. The old members come first.
export type Push<T extends readonly unknown[], V> = [V, ...T]
