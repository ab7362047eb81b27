export type IsString<T> = T extends string ? true : false
