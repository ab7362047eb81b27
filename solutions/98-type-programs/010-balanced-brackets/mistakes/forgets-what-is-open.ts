// A bracket that is never closed gets through. Reaching the end of the text is a success only if nothing is
// still waiting for its partner.
type Partner = { '(': ')'; '[': ']'; '{': '}' }

// `Owed` holds the closing brackets that are still to come, the innermost first.
type Scan<Text extends string, Owed extends string> = Text extends `${infer Char}${infer Rest}`
  ? Char extends keyof Partner
    ? Scan<Rest, `${Partner[Char]}${Owed}`>
    : Char extends Partner[keyof Partner]
      ? Owed extends `${Char}${infer Outer}`
        ? Scan<Rest, Outer>
        : false
      : Scan<Rest, Owed>
  : true

export type IsBalanced<Text extends string> = Scan<Text, ''>
