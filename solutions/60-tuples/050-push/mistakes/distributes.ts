// A conditional type on `V` runs once for each member of a union, so you get a union of tuples
// where one tuple with a union in it is wanted. `V` needs no test.
export type Push<T extends readonly unknown[], V> = V extends unknown ? [...T, V] : never
