// The whole string comes back. A placeholder at the end of a template takes everything that is
// left; it stops after one character only when another placeholder follows it.
export type FirstChar<S extends string> = S extends `${infer First}` ? First : never
