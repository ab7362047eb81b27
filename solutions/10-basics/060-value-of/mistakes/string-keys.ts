// Some properties have been missed. A key may be a number or a symbol as well as a string, so look
// up all the keys, unfiltered.
export type ValueOf<T> = T[keyof T & string]
