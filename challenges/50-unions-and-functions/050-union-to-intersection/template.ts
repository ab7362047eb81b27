export type UnionToIntersection<U> = unknown
