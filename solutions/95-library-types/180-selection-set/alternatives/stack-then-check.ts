// The text is split into words, a stack turns those into a tree, and only then is the tree laid over the graph.
type Swap<S, A extends string, B extends string, Done extends string = ''> = S extends `${infer L}${A}${infer R}`
  ? Swap<R, A, B, `${Done}${L}${B}`>
  : `${Done}${S & string}`
type Spaced<S> = Swap<Swap<Swap<Swap<Swap<S, '\n', ' '>, ',', ' '>, '{', ' { '>, '}', ' } '>, ':', ' : '>
type Words<S, Done extends string[] = []> = S extends `${infer W} ${infer R}` ? Words<R, W extends '' ? Done : [...Done, W]> : Done

type Node = { key: string; name: string; inner: unknown }
type Broken = { key: ''; name: '{'; inner: null }

type Tree<W, Here = never, Stack = []> = W extends []
  ? Stack extends []
    ? Here
    : Broken
  : W extends ['}', ...infer R]
    ? Stack extends [[infer Outer, infer Key, infer Name], ...infer Below]
      ? Tree<R, Outer | { key: Key; name: Name; inner: [Here] }, Below>
      : Broken
    : W extends ['{' | ':', ...unknown[]]
      ? Broken
      : (W extends [infer K, ':', ...infer R] ? [K, ...R] : W extends [infer K, ...unknown[]] ? [K, ...W] : []) extends [infer Key, infer Name, ...infer R]
        ? R extends ['{', ...infer Inside]
          ? Tree<Inside, never, [[Here, Key, Name], ...Extract<Stack, unknown[]>]>
          : Tree<R, Here | { key: Key; name: Name; inner: null }, Stack>
        : Broken

type Bare<T> = T extends unknown[] ? Bare<T[number]> : NonNullable<T>

type Sound<T, N> = [N] extends [never]
  ? false
  : N extends { name: infer Name extends keyof T; inner: infer Inner }
    ? Bare<T[Name]> extends object
      ? Inner extends [infer Children]
        ? Sound<Bare<T[Name]>, Children>
        : false
      : Inner extends null
        ? true
        : false
    : false

type Lay<T, N> = T extends unknown[]
  ? Lay<T[number], N>[]
  : T extends object
    ? { [F in Extract<N, Node> as F['key']]: Lay<T[F['name'] & keyof T], F['inner'] extends [infer Children] ? Children : never> }
    : T

type Parsed<S> = Tree<Words<`${Spaced<S>} `>>

export interface Graph<Root> {
  ask<S extends string>(selection: S & (false extends Sound<Root, Parsed<S>> ? never : unknown)): Promise<Lay<Root, Parsed<S>>>
}

export const graph = <Root>(send: (selection: string) => Promise<unknown>): Graph<Root> => ({ ask: send }) as never
