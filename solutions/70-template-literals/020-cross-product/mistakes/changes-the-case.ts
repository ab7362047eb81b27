// The capitals are lost, and a class name is case-sensitive. Put the size and the colour into their
// holes as they are.
export type ClassName<Size extends string | number, Color extends string> = Lowercase<`badge-${Size}-${Color}`>
