// Every name gives `never`: the recursion always ends on text with no dot, and throws it away. When
// that text came after a dot, it is the answer.
export type Extension<S extends string> = S extends `${string}.${infer Rest}` ? Extension<Rest> : never
