export type StartsWith<S extends string, P extends string> = S extends `${P}${string}` ? true : false
