// When one tuple is empty the other is handed back as it came, `readonly` and all. An empty tuple
// needs no special treatment: build a new tuple every time.
export type Concat<A extends readonly unknown[], B extends readonly unknown[]> = A extends readonly []
  ? B
  : B extends readonly []
    ? A
    : [...A, ...B]
