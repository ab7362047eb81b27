// Every string gives `''`. A single character still matches the pattern, with an empty rest, so the
// recursion goes one step too far. Stop while you still hold the character.
export type LastChar<S extends string> = S extends `${infer _First}${infer Rest}` ? LastChar<Rest> : S
