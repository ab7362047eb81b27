// This rebuilds the types of the properties too, which flattens nested intersections. Only the top
// level should be rebuilt.
export type Simplify<T> = { [Key in keyof T]: T[Key] extends Date ? T[Key] : Simplify<T[Key]> }
