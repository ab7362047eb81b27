// Walks forwards once, trying both indexes of each character, in place of reversing the string.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

// Each character has two indexes: how many came before it, and minus how many remain.
type Find<Left extends unknown[], I extends number, Passed extends 0[] = []> = Left extends [infer First, ...infer Rest]
  ? `${I}` extends `${Passed['length']}` | `-${Left['length']}`
    ? First
    : Find<Rest, I, [...Passed, 0]>
  : undefined

export type At<S extends string, I extends number> = Find<Chars<S>, I>
