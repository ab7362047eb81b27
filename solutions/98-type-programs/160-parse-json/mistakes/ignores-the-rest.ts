// Whatever follows the first value is ignored. At the top, the text that is left has to be empty.
type Space = ' ' | '\t' | '\n' | '\r'
type Escapes = { '"': '"'; '\\': '\\'; '/': '/'; b: '\b'; f: '\f'; n: '\n'; r: '\r'; t: '\t' }
type Words = { true: true; false: false; null: null }

type Skip<Text> = Text extends `${Space}${infer Rest}` ? Skip<Rest> : Text

// Each reader gives a value and the text that is left, with white space skipped, or `false`.
type ReadString<Text, Done extends string = ''> = Text extends `"${infer Rest}`
  ? [Done, Skip<Rest>]
  : Text extends `\\${infer Code}${infer Rest}`
    ? Code extends keyof Escapes
      ? ReadString<Rest, `${Done}${Escapes[Code]}`>
      : false
    : Text extends `${infer Char}${infer Rest}`
      ? ReadString<Rest, `${Done}${Char}`>
      : false

type ReadBare<Text, Word extends string = ''> = Text extends '' | `${Space | ',' | ']' | '}'}${string}`
  ? Word extends keyof Words
    ? [Words[Word], Skip<Text>]
    : Word extends `${infer Value extends number}`
      ? number extends Value
        ? false
        : [Value, Skip<Text>]
      : false
  : Text extends `${infer Char}${infer Rest}`
    ? ReadBare<Rest, `${Word}${Char}`>
    : never

type ReadItems<Text, Done extends unknown[] = []> = ReadValue<Skip<Text>> extends [infer Item, infer After]
  ? After extends `,${infer Rest}`
    ? ReadItems<Rest, [...Done, Item]>
    : After extends `]${infer Rest}`
      ? [[...Done, Item], Skip<Rest>]
      : false
  : false

type Entry = [key: string, value: unknown]
type Put<Entries, Key, Value> = Exclude<Entries, [Key, unknown]> | [Key, Value]
type ToObject<Entries> = { [E in Extract<Entries, Entry> as E[0]]: E[1] }

type ReadEntries<Text, Done = never> = ReadValue<Skip<Text>> extends [infer Key extends string, `:${infer AfterKey}`]
  ? ReadValue<Skip<AfterKey>> extends [infer Value, infer After]
    ? After extends `,${infer Rest}`
      ? ReadEntries<Rest, Put<Done, Key, Value>>
      : After extends `}${infer Rest}`
        ? [ToObject<Put<Done, Key, Value>>, Skip<Rest>]
        : false
    : false
  : false

type ReadValue<Text> = Text extends `"${infer Inside}`
  ? ReadString<Inside>
  : Text extends `[${infer Inside}`
    ? Skip<Inside> extends `]${infer Rest}`
      ? [[], Skip<Rest>]
      : ReadItems<Inside>
    : Text extends `{${infer Inside}`
      ? Skip<Inside> extends `}${infer Rest}`
        ? [{}, Skip<Rest>]
        : ReadEntries<Inside>
      : ReadBare<Text>

export type ParseJson<Text extends string> = ReadValue<Skip<Text>> extends [infer Value, string] ? Value : never
