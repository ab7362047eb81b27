// `uncapitalized` is not the same as `lower`: it changes the first character and keeps every later
// capital. There is a fourth intrinsic type for that.
export type Casings<S extends string> = {
  upper: Uppercase<S>
  lower: Lowercase<S>
  capitalized: Capitalize<S>
  uncapitalized: Lowercase<S>
}
