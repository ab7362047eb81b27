// A result that was already a promise is now a promise of a promise, which cannot exist at run time.
// Take off the promises that are there before you add one.
export type Promisify<F extends (...args: never[]) => unknown> = F extends (...args: infer Args) => infer Result
  ? (...args: Args) => Promise<Result>
  : never
