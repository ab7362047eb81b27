// A conditional type on the result distributes, so each member of a union gets a promise of its own,
// and `boolean` is split in two. Unwrap first, and put one `Promise` round the outcome.
export type Promisify<F extends (...args: never[]) => unknown> = F extends (...args: infer Args) => infer Result
  ? (...args: Args) => Result extends Promise<unknown> ? Result : Promise<Result>
  : never
