// Every pair of endings that N edits can reach, as one union. The answer is the first N that reaches two empty words.
type Skip<Pair> = Pair extends [`${infer X}${infer A}`, `${infer Y}${infer B}`] ? (X extends Y ? Skip<[A, B]> : Pair) : Pair

type Tail<S> = S extends `${infer _First}${infer Rest}` ? Rest : ''

type Edit<Pair> = Pair extends [infer A, infer B] ? Skip<[Tail<A>, B] | [A, Tail<B>] | [Tail<A>, Tail<B>]> : never

type Search<Pairs, Edits extends 0[] = []> = ['', ''] extends Pairs ? Edits['length'] : Search<Edit<Pairs>, [...Edits, 0]>

export type EditDistance<A extends string, B extends string> = Search<Skip<[A, B]>>
