export type MyParameters<F extends (...args: any[]) => any> = F extends (...args: [...infer Args]) => any ? Args : never
