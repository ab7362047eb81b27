export type Parcel<T> = { contents: T }
