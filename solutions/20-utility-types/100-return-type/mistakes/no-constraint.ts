// Functions are read correctly, but `string` is accepted too. The false branch cannot refuse a type; a
// constraint on the type parameter can.
export type MyReturnType<F> = F extends (...args: never) => infer Result ? Result : never
