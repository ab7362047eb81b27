// Any closing bracket is allowed to close any opening one. Before you take the top off the stack, check
// that it is of the same kind.
type Partner = { '(': ')'; '[': ']'; '{': '}' }

// `Owed` holds the closing brackets that are still to come, the innermost first.
type Scan<Text extends string, Owed extends string> = Text extends `${infer Char}${infer Rest}`
  ? Char extends keyof Partner
    ? Scan<Rest, `${Partner[Char]}${Owed}`>
    : Char extends Partner[keyof Partner]
      ? Owed extends `${infer _Top}${infer Outer}`
        ? Scan<Rest, Outer>
        : false
      : Scan<Rest, Owed>
  : Owed extends ''
    ? true
    : false

export type IsBalanced<Text extends string> = Scan<Text, ''>
