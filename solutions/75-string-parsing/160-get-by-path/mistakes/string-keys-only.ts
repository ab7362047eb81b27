// Number keys and arrays are not found. The path gives you `'2'`, but their key is the number `2`,
// so try the piece as a number too.
type Step<T, Key extends string> = T extends unknown ? (Key extends keyof T ? T[Key] : undefined) : never

export type Get<T, Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? Get<Step<T, Key>, Rest>
  : Step<T, Path>
