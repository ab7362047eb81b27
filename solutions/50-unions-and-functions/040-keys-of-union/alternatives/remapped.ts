export type KeysOfUnion<U extends object> = [U] extends [never] ? never : keyof { [Member in U as keyof Member]: true }
