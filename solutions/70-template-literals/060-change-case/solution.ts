export type Casings<S extends string> = {
  upper: Uppercase<S>
  lower: Lowercase<S>
  capitalized: Capitalize<S>
  uncapitalized: Uncapitalize<S>
}
