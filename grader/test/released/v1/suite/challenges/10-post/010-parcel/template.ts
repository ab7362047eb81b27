export type Parcel<T> = unknown
