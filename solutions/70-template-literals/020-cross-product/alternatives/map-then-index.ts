// Makes an entry for each colour with a mapped type, and indexes it to get their union.
export type ClassName<Size extends string | number, Color extends string> = {
  [Each in Color]: `badge-${Size}-${Each}`
}[Color]
