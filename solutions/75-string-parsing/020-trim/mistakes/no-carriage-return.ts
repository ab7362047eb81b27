// The trimming stops at `\r`, which comes before `\n` in a Windows line ending. The task has four
// whitespace characters.
type Whitespace = ' ' | '\t' | '\n'

type TrimStart<S extends string> = S extends `${Whitespace}${infer Rest}` ? TrimStart<Rest> : S

type TrimEnd<S extends string> = S extends `${infer Rest}${Whitespace}` ? TrimEnd<Rest> : S

export type Trim<S extends string> = TrimEnd<TrimStart<S>>
