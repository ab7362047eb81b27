// Maps over the members, renames each to its own keys, and takes `keyof` the result.
export type KeysOfUnion<U extends object> = [U] extends [never] ? never : keyof { [Member in U as keyof Member]: true }
