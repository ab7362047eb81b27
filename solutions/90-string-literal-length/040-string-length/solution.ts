type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

export type StringLength<S extends string> = Chars<S>['length']
