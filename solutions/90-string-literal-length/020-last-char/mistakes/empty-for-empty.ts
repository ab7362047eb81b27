// The empty string comes back as if it were its own last character. "Fewer than two characters"
// covers both one and none, and none should give `never`.
export type LastChar<S extends string> = S extends `${infer _First}${infer Second}${infer Rest}`
  ? LastChar<`${Second}${Rest}`>
  : S
