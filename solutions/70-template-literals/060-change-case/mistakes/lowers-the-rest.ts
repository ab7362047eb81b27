// `capitalized` has lost the capitals inside the name: `sideDish` should become `SideDish`. Only
// the first character changes, so do not lower the string first.
export type Casings<S extends string> = {
  upper: Uppercase<S>
  lower: Lowercase<S>
  capitalized: Capitalize<Lowercase<S>>
  uncapitalized: Uncapitalize<S>
}
