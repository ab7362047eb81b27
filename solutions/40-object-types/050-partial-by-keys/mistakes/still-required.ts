// The named keys are still required. An intersection demands whatever either part demands, so they
// have to be taken out of `T` before the optional versions are added.
export type PartialByKeys<T, K extends keyof T> = T & Partial<Pick<T, K>>
