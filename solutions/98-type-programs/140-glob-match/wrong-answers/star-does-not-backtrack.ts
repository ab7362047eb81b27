// A star stops at the first place where the next character matches.
type Opts<S extends string> = S extends `${infer A},${infer R}` ? A | Opts<R> : S
type Expand<G extends string> = G extends `${infer A}{${infer O}}${infer R}` ? `${A}${Opts<O>}${Expand<R>}` : G
type Split<S extends string> = S extends `${infer A}/${infer R}` ? [A, ...Split<R>] : [S]
type Seg<S extends string, G extends string> = G extends `*${infer GR}`
  ? GR extends '' ? true : GR extends `${'.' | '?'}${string}` ? (Seg<S, GR> extends true ? true : S extends `${string}${infer SR}` ? Seg<SR, G> : false) : GR extends `${infer C}${infer GR2}` ? S extends `${string}${C}${infer SR}` ? Seg<SR, GR2> : false : false
  : G extends `${infer C}${infer GR}`
    ? S extends `${infer D}${infer SR}` ? C extends '?' | D ? Seg<SR, GR> : false : false
    : S extends '' ? true : false
type Segs<P, G> = G extends ['**', ...infer GR]
  ? Segs<P, GR> extends true ? true : P extends [unknown, ...infer PR] ? Segs<PR, G> : false
  : G extends [infer H extends string, ...infer GR]
    ? P extends [infer S extends string, ...infer PR] ? Seg<S, H> extends true ? Segs<PR, GR> : false : false
    : P extends [] ? true : false
type Each<P extends string, G> = G extends string ? Segs<Split<P>, Split<G>> : never
export type MatchesGlob<Path extends string, Glob extends string> = true extends Each<Path, Expand<Glob>> ? true : false
