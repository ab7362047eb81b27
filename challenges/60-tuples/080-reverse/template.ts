export type Reverse<T extends readonly unknown[]> = unknown
