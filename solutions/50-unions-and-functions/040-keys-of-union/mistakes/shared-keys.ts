// `keyof` applied to a whole union gives only the keys that every member has. Apply it to one member
// at a time: a conditional type with a bare `U` before `extends` does that.
export type KeysOfUnion<U> = keyof U
