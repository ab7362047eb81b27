// Without `readonly`, the contents can be swapped.
export type Parcel<T> = { contents: T }
