// Takes the last member off and puts it first, in place of sending the first to the back.
export type Reverse<T extends readonly unknown[]> = T extends readonly [...infer Front, infer Final]
  ? [Final, ...Reverse<Front>]
  : []
