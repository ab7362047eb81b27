// The result is always as long as `A`, even when `B` has nothing left to pair. Stop as soon as
// either tuple runs out.
export type Zip<A extends readonly unknown[], B extends readonly unknown[]> = {
  -readonly [Position in keyof A]: [A[Position], Position extends keyof B ? B[Position] : undefined]
}
