export type ClassName<Size extends string | number, Color extends string> = {
  [Each in Color]: `badge-${Size}-${Each}`
}[Color]
