// A size such as `48` is refused before it reaches the template. A hole can spell out a number, so
// let the constraint on `Size` admit one.
export type ClassName<Size extends string, Color extends string> = `badge-${Size}-${Color}`
