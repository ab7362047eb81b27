// Needs no stack: keeps only the brackets, and deletes adjacent pairs until none is left to delete.
type Bracket = '(' | ')' | '[' | ']' | '{' | '}'

type OnlyBrackets<Text, Kept extends string = ''> = Text extends `${infer Char}${infer Rest}`
  ? OnlyBrackets<Rest, Char extends Bracket ? `${Kept}${Char}` : Kept>
  : Kept

type Without<S, Pair extends string> = S extends `${infer Left}${Pair}${infer Right}` ? `${Left}${Right}` : S

type Cancel<S> = S extends `${string}${'()' | '[]' | '{}'}${string}`
  ? Cancel<Without<Without<Without<S, '()'>, '[]'>, '{}'>>
  : S

export type IsBalanced<Text extends string> = Cancel<OnlyBrackets<Text>> extends '' ? true : false
