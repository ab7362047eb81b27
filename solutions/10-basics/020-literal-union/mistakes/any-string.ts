// `string` allows every string, typos included, and swallows any literals that are joined to it.
// List only the four.
export type Direction = string
