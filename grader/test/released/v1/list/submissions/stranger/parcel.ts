export type Parcel<T> = {
