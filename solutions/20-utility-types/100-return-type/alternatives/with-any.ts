export type MyReturnType<F extends (...args: any[]) => any> = F extends (...args: any[]) => infer Result ? Result : any
