// Every letter has become a capital. Split off the first character, and give `Uppercase` only that.
export type MyCapitalize<S extends string> = Uppercase<S>
