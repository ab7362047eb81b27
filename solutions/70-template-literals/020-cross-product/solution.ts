export type ClassName<Size extends string | number, Color extends string> = `badge-${Size}-${Color}`
