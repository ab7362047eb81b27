// Tokens are pushed on a stack, and a closing bracket folds the top of it into one value. Nothing calls back in.
type Codes = { '"': '"'; '\\': '\\'; '/': '/'; b: '\b'; f: '\f'; n: '\n'; r: '\r'; t: '\t' }
type Blank = ' ' | '\t' | '\n' | '\r'
type Mark = '[' | ']' | '{' | '}' | ',' | ':'

type Bare<W> = W extends ''
  ? []
  : W extends `${infer V extends number | boolean | null}`
    ? number extends V
      ? ['error']
      : [[V]]
    : ['error']

type Flat<T> = { [K in keyof T]: T[K] }

type FoldArray<Stack, Items extends unknown[] = []> = Stack extends [[infer V], infer Before, ...infer Below]
  ? Before extends ','
    ? FoldArray<Below, [V, ...Items]>
    : Before extends '['
      ? [[[V, ...Items]], ...Below]
      : ['error']
  : ['error']

type Under<Later, K extends string, V> = K extends keyof Later ? Later : Later & Record<K, V>

type FoldObject<Stack, Later = {}> = Stack extends [[infer V], ':', [infer K extends string], infer Before, ...infer Below]
  ? Before extends ','
    ? FoldObject<Below, Under<Later, K, V>>
    : Before extends '{'
      ? [[Flat<Under<Later, K, V>>], ...Below]
      : ['error']
  : ['error']

type Push<Stack extends unknown[], C> = C extends Blank
  ? Stack
  : [C, ...Stack] extends [']', '[', ...infer Below]
    ? [[[]], ...Below]
    : [C, ...Stack] extends ['}', '{', ...infer Below]
      ? [[{}], ...Below]
      : C extends ']'
        ? FoldArray<Stack>
        : C extends '}'
          ? FoldObject<Stack>
          : [C, ...Stack]

type InString<Text, Stack extends unknown[], S extends string = ''> = Text extends `${infer C}${infer Rest}`
  ? C extends '"'
    ? Scan<Rest, [[S], ...Stack]>
    : C extends '\\'
      ? Rest extends `${infer Code extends keyof Codes}${infer After}`
        ? InString<After, Stack, `${S}${Codes[Code]}`>
        : never
      : InString<Rest, Stack, `${S}${C}`>
  : never

type Scan<Text, Stack extends unknown[], Word extends string = ''> = Text extends `${infer C}${infer Rest}`
  ? C extends '"'
    ? InString<Rest, [...Bare<Word>, ...Stack]>
    : C extends Blank | Mark
      ? Push<[...Bare<Word>, ...Stack], C> extends infer Next extends unknown[]
        ? Next extends ['error', ...unknown[]]
          ? never
          : Scan<Rest, Next>
        : never
      : Scan<Rest, Stack, `${Word}${C}`>
  : [...Bare<Word>, ...Stack] extends [[infer V]]
    ? V
    : never

export type ParseJson<Text extends string> = Scan<Text, []>
