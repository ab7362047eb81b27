export type MyReadonly<T> = { readonly [Rose in keyof T]: T[Rose] }
export type MyPick<T, K extends keyof T> = { [Rose in K]: T[Rose] }
export type MyExclude<T, U> = T extends U ? never : T
export type MyOmit<T, K extends keyof T> = { [Rose in keyof T as Rose extends K ? never : Rose]: T[Rose] }
