// A type that cannot be a key is silently dropped. To make it an error for the caller, constrain
// `K` instead of filtering it.
export type MyRecord<K, V> = { [Key in K & PropertyKey]: V }
