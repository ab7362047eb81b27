type WholeString<S extends string> = { upper: Uppercase<S>; lower: Lowercase<S> }
type FirstCharacter<S extends string> = { capitalized: Capitalize<S>; uncapitalized: Uncapitalize<S> }

export type Casings<S extends string> = WholeString<S> & FirstCharacter<S>
