// Groups the casings by what they change, the whole string or its first character, and intersects the two.
type WholeString<S extends string> = { upper: Uppercase<S>; lower: Lowercase<S> }
type FirstCharacter<S extends string> = { capitalized: Capitalize<S>; uncapitalized: Uncapitalize<S> }

export type Casings<S extends string> = WholeString<S> & FirstCharacter<S>
