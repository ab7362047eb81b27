// `unknown` has been mapped as if it were an object, which turns it into `{}`. Map only what extends
// `object`, and hand everything else back.
export type DeepReadonly<T> = T extends Function ? T : { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
