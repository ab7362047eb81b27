// Whatever follows the last good field is ignored, so an unknown name or a stray brace gets through. At the top,
// the parser has to have used every token.
type Mark = '{' | '}' | ':'
type Flush<Done extends string[], Word extends string> = Word extends '' ? Done : [...Done, Word]

type Tokens<Text, Word extends string = '', Done extends string[] = []> = Text extends `${infer Char}${infer Rest}`
  ? Char extends ' ' | '\n' | ','
    ? Tokens<Rest, '', Flush<Done, Word>>
    : Char extends Mark
      ? Tokens<Rest, '', [...Flush<Done, Word>, Char]>
      : Tokens<Rest, `${Word}${Char}`, Done>
  : Flush<Done, Word>

type Core<Type> = Type extends (infer Item)[] ? Core<Item> : Exclude<Type, null>
type Rewrap<Type, Picked> = Type extends (infer Item)[] ? Rewrap<Item, Picked>[] : Type extends null ? null : Picked

type Field<Type, Input> = [Core<Type>] extends [object]
  ? Input extends ['{', ...infer Inside]
    ? Fields<Core<Type>, Inside> extends [infer Picked, ['}', ...infer Rest]]
      ? [Rewrap<Type, Picked>, Rest]
      : false
    : false
  : [Type, Input]

type Head<Input> = Input extends [infer Alias, ':', infer Name, ...infer Rest]
  ? Alias extends Mark
    ? false
    : [Alias, Name, Rest]
  : Input extends [infer Name, ...infer Rest]
    ? [Name, Name, Rest]
    : false

type Fields<Node, Input, Done = {}> = Head<Input> extends [infer Key extends string, infer Name extends keyof Node, infer Next]
  ? Field<Node[Name], Next> extends [infer Value, infer Rest]
    ? Fields<Node, Rest, Done & Record<Key, Value>>
    : false
  : keyof Done extends never
    ? false
    : [Done, Input]

type Reply<Root, Text> = Fields<Root, Tokens<Text>> extends [infer Picked, unknown] ? Picked : never

export interface Graph<Root> {
  ask<Text extends string>(selection: [Reply<Root, Text>] extends [never] ? never : Text): Promise<Reply<Root, Text>>
}

export const graph = <Root>(send: (selection: string) => Promise<unknown>): Graph<Root> => ({ ask: send }) as never
