// Matches the rest with an unused `infer`, in place of `${string}`.
export type StartsWith<S extends string, P extends string> = S extends `${P}${infer _Rest}` ? true : false
