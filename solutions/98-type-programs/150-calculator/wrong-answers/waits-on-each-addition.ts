// Multiplication is not tail-recursive, so a large first operand is too deep.
type U = 0[]
type N = [neg: boolean, mag: U]
type Ten<T extends U> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]
type D = { '0': []; '1': [0]; '2': [0,0]; '3': [0,0,0]; '4': [0,0,0,0]; '5': [0,0,0,0,0]; '6': [0,0,0,0,0,0]; '7': [0,0,0,0,0,0,0]; '8': [0,0,0,0,0,0,0,0]; '9': [0,0,0,0,0,0,0,0,0] }
type Neg<A extends N> = [A[0] extends true ? false : true, A[1]]
type Add<A extends N, B extends N> = A[0] extends B[0] ? [A[0], [...A[1], ...B[1]]]
  : A[1] extends [...B[1], ...infer R extends U] ? [A[0], R]
  : B[1] extends [...A[1], ...infer R extends U] ? [B[0], R] : never
type Times<A extends U, B extends U> = A extends [0, ...infer R extends U] ? [...B, ...Times<R, B>] : []
type Mul<A extends N, B extends N> = [A[0] extends B[0] ? false : true, Times<A[1], B[1]>]
type Strip<S extends string> = S extends `${infer A} ${infer B}` ? Strip<`${A}${B}`> : S
type Num<S extends string, Acc extends U = []> = S extends `${infer C extends keyof D}${infer R}` ? Num<R, [...Ten<Acc>, ...D[C]]> : [[false, Acc], S]
type Atom<S extends string> = S extends `-${infer R}` ? Atom<R> extends [infer V extends N, infer R2] ? [Neg<V>, R2] : never
  : S extends `(${infer R}` ? Expr<R> extends [infer V, `)${infer R2}`] ? [V, R2] : never
  : Num<S>
type TermLoop<X> = X extends [infer A extends N, `*${infer R}`] ? Atom<R> extends [infer B extends N, infer R2] ? TermLoop<[Mul<A, B>, R2]> : never : X
type Term<S extends string> = TermLoop<Atom<S>>
type ExprLoop<X> = X extends [infer A extends N, `${infer Op extends '+' | '-'}${infer R}`]
  ? Term<R> extends [infer B extends N, infer R2] ? ExprLoop<[Add<A, Op extends '-' ? Neg<B> : B>, R2]> : never : X
type Expr<S extends string> = ExprLoop<Term<S>>
type Show<V extends N> = V[1] extends [] ? 0 : V[0] extends true ? `-${V[1]['length']}` extends `${infer X extends number}` ? X : never : V[1]['length']
export type Calculate<Formula extends string> = Expr<Strip<Formula>> extends [infer V extends N, ''] ? Show<V> : never
