export type PublicProfile<T> = unknown
