// A union of `Size` and `Color` in one hole gives a size or a colour, never both. Combinations come
// from having a hole for each.
export type ClassName<Size extends string | number, Color extends string> = `badge-${Size | Color}`
