export type Merge<A, B> = { [Key in keyof A as Key extends keyof B ? never : Key]: A[Key] } & B
