type LastPart<S extends string> = S extends `${string}.${infer Rest}` ? LastPart<Rest> : S

export type Extension<S extends string> = S extends `${string}.${infer Rest}` ? LastPart<Rest> : never
