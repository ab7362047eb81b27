// A readonly array does not match a plain array pattern, so it comes out still wrapped. Make the
// pattern ask only for an array that can be read.
export type Unwrap<T> = T extends (infer Item)[] ? Item : T
