export type EndsWith<S extends string, P extends string> = S extends `${string}${P}` ? true : false
