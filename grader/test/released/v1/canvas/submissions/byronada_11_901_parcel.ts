export type Parcel<T> = { readonly contents: T }
