// The capitals of later words have gone too. Only the first character should pass through
// `Lowercase`.
export type MyUncapitalize<S extends string> = Lowercase<S>
