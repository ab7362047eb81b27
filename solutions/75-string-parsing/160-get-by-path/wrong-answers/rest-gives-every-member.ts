// A position in a tuple's rest gives all the tuple's members.
type Step<T, K extends string> = T extends readonly unknown[]
  ? K extends keyof T ? T[K] : K extends `${bigint}` ? (number extends T['length'] ? Open<T, K> : undefined) : undefined
  : T extends null | undefined ? undefined
  : K extends keyof T ? T[K] : K extends `${infer N extends number}` ? (N extends keyof T ? T[N] : undefined) : undefined
type Open<T extends readonly unknown[], K> = K extends `${infer N extends number}` ? T[number] : undefined
export type Get<T, Path extends string> = Path extends `${infer H}.${infer R}` ? Get<Step<T, H>, R> : Step<T, Path>
