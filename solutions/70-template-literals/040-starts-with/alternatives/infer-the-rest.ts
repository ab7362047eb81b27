export type StartsWith<S extends string, P extends string> = S extends `${P}${infer _Rest}` ? true : false
