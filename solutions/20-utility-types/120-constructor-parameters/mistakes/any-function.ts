// A plain function is accepted. `Function` covers what can be called as well as what can be
// constructed, so constrain `C` with a constructor type.
export type MyConstructorParameters<C extends Function> = C extends abstract new (...args: infer Args) => unknown
  ? Args
  : never
