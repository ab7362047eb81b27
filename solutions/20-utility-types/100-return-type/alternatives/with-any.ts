// Uses `any[]` for "whatever parameters", where the reference solution uses `never`.
export type MyReturnType<F extends (...args: any[]) => any> = F extends (...args: any[]) => infer Result ? Result : any
