// `null` has gone from a property that allows it. Give the property's type just as the lookup finds
// it.
export type PropertyType<T, K extends keyof T> = Exclude<T[K], null>
