// With the hole after `P`, this tests how the string begins. The free text comes before a suffix.
export type EndsWith<S extends string, P extends string> = S extends `${P}${string}` ? true : false
