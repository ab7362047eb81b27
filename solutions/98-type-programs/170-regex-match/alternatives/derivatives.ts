// The same tree, but the text is read only once. The state is a union of what is left of the pattern.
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

type MayBeEmpty<Node> = Node extends [infer First, ...infer Others]
  ? true extends MayBeEmpty<First>
    ? MayBeEmpty<Others>
    : false
  : Node extends { either: infer A; or: infer B }
    ? MayBeEmpty<A> | MayBeEmpty<B>
    : Node extends { chars: unknown }
      ? false
      : true

// What has to follow, once `Node` has taken `Char`. `Then` comes after `Node`.
type After<Node, Char extends string, Then extends unknown[] = []> = Node extends [infer First, ...infer Others]
  ? After<First, Char, [...Others, ...Then]> | (true extends MayBeEmpty<First> ? After<Others, Char, Then> : never)
  : Node extends { either: infer A; or: infer B }
    ? After<A | B, Char, Then>
    : Node extends { repeat: infer Inner }
      ? After<Inner, Char, [Node, ...Then]>
      : Node extends { chars: infer Chars; listed: infer Listed }
        ? Listed extends (Chars extends `${string}${Char}${string}` ? true : false)
          ? Then
          : never
        : never

type Feed<States, Text> = Text extends `${infer Char}${infer Rest}`
  ? After<States, Char> extends infer Next
    ? Feed<Next, Rest>
    : never
  : true extends MayBeEmpty<States>
    ? true
    : false

export type MatchesRegex<Text extends string, Pattern extends string> = Parse<Pattern> extends [infer Tree, '']
  ? Feed<Tree, Text>
  : never
