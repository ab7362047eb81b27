type Alphabet = '0123456789abcdefghijklmnopqrstuvwxyz'

// The characters of a class, as one string with its ranges written out.
type Members<Class, Done extends string = ''> = Class extends `${infer From}${infer Rest}`
  ? Rest extends `-${infer To}${infer After}`
    ? Alphabet extends `${string}${From}${infer Between}${To}${string}`
      ? Members<After, `${Done}${From}${Between}${To}`>
      : never
    : Members<Rest, `${Done}${From}`>
  : Done

// A node is { chars, listed }, { either, or }, { repeat }, or a tuple of nodes that follow each other.
type ReadAtom<Pattern> = Pattern extends `(${infer Inside}`
  ? Parse<Inside> extends [infer Group, `)${infer Rest}`]
    ? [Group, Rest]
    : never
  : Pattern extends `[^${infer Class}]${infer Rest}`
    ? [{ chars: Members<Class>; listed: false }, Rest]
    : Pattern extends `[${infer Class}]${infer Rest}`
      ? [{ chars: Members<Class>; listed: true }, Rest]
      : Pattern extends `${infer Char}${infer Rest}`
        ? [Char extends '.' ? { chars: ''; listed: false } : { chars: Char; listed: true }, Rest]
        : never

type Parse<Pattern, Done extends unknown[] = []> = Pattern extends '' | `)${string}`
  ? [Done, Pattern]
  : Pattern extends `|${infer After}`
    ? Parse<After> extends [infer Others, infer Rest]
      ? [{ either: Done; or: Others }, Rest]
      : never
    : ReadAtom<Pattern> extends [infer Atom, infer After]
      ? After extends `*${infer Rest}`
        ? Parse<Rest, [...Done, { repeat: Atom }]>
        : After extends `+${infer Rest}`
          ? Parse<Rest, [...Done, Atom, { repeat: Atom }]>
          : After extends `?${infer Rest}`
            ? Parse<Rest, [...Done, { either: Atom; or: [] }]>
            : Parse<After, [...Done, Atom]>
      : never

type TakeOne<Texts, Chars, Listed> = Texts extends `${infer Char}${infer Rest}`
  ? (Chars extends `${string}${Char}${string}` ? true : false) extends Listed
    ? Rest
    : never
  : never

type Repeat<Node, Fresh, Seen = never> = [Fresh] extends [never]
  ? Seen
  : Repeat<Node, Exclude<Run<Node, Fresh>, Seen | Fresh>, Seen | Fresh>

// Everything that can be left of any of `Texts` once `Node` has matched at its front.
type Run<Node, Texts> = Node extends [infer First, ...infer Others]
  ? Run<First, Texts> extends infer Left
    ? Run<Others, Left>
    : never
  : Node extends { chars: infer Chars; listed: infer Listed }
    ? TakeOne<Texts, Chars, Listed>
    : Node extends { either: infer A; or: infer B }
      ? Run<A, Texts> | Run<B, Texts>
      : Node extends { repeat: infer Inner }
        ? Repeat<Inner, Texts>
        : Texts

export type MatchesRegex<Text extends string, Pattern extends string> = Parse<Pattern> extends [infer Tree, '']
  ? '' extends Run<Tree, Text>
    ? true
    : false
  : never
