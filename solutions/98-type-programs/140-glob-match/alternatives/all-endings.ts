// Reads the pattern once, keeping the union of what may be left of the path. Both get a closing slash.
type Options<S> = S extends `${infer First},${infer Rest}` ? First | Options<Rest> : S
type Expand<G> = G extends `${infer A}{${infer Inside}}${infer B}` ? `${A}${Options<Inside> & string}${Expand<B> & string}` : G

type One<Left> = Left extends `${infer C}${infer Rest}` ? (C extends '/' ? never : Rest) : never
type Exactly<Left, C extends string> = Left extends `${C}${infer Rest}` ? Rest : never
type Folder<Left> = Left extends `${string}/${infer Rest}` ? Rest : never
type Star<Left, Seen = never> = [Left] extends [never] ? Seen : Star<One<Left>, Seen | Left>
type Stars<Left, Seen = never> = [Left] extends [never] ? Seen : Stars<Folder<Left>, Seen | Left>

type Walk<G, Left> = G extends `**/${infer Rest}`
  ? Walk<Rest, Stars<Left>>
  : G extends `${infer C}${infer Rest}`
    ? Walk<Rest, C extends '*' ? Star<Left> : C extends '?' ? One<Left> : Exactly<Left, C>>
    : Left

export type MatchesGlob<Path extends string, Glob extends string> = '' extends Walk<Expand<`${Glob}/`>, `${Path}/`>
  ? true
  : false
