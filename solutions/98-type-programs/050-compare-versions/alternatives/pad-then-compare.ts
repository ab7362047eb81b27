// Pads every part with zeros to one width, and then the first digit that differs decides.
type Chars<S, Done extends string[] = []> = S extends `${infer C}${infer Rest}` ? Chars<Rest, [...Done, C]> : Done
type Pad<T extends string[]> = T['length'] extends 14 ? T : Pad<['0', ...T]>

// With every part at the same width, the order of the text is the order of the versions.
type Key<V> = V extends `${infer A}.${infer B}.${infer C}` ? [...Pad<Chars<A>>, ...Pad<Chars<B>>, ...Pad<Chars<C>>] : []

type Race<A, B, Marks extends 0[] = []> = `${Marks['length']}` extends A
  ? 'older'
  : `${Marks['length']}` extends B
    ? 'newer'
    : Race<A, B, [...Marks, 0]>

type Order<A, B> = [A, B] extends [[infer X, ...infer Xs], [infer Y, ...infer Ys]]
  ? X extends Y
    ? Order<Xs, Ys>
    : Race<X, Y>
  : 'same'

export type CompareVersions<A extends string, B extends string> = Order<Key<A>, Key<B>>
