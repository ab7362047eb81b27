// A string with both separators gives a union of results, because each separator in the pattern
// makes its own cut. Test one character at a time, or one separator at a time.
type RunTogether<S extends string> = S extends `${infer Word}${'_' | '-'}${infer Rest}`
  ? `${Word}${Capitalize<RunTogether<Rest>>}`
  : S

export type CamelCase<S extends string> = Uncapitalize<RunTogether<S>>
