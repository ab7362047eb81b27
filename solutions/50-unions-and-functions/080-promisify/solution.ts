export type Promisify<F extends (...args: never[]) => unknown> = F extends (...args: infer Args) => infer Result
  ? (...args: Args) => Promise<Awaited<Result>>
  : never
