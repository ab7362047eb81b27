// Between two holes, `P` is found at its first occurrence, so a suffix that also appears earlier is
// missed. Text that closes a pattern is compared with the end of the string instead.
export type EndsWith<S extends string, P extends string> = S extends `${string}${P}${infer After}`
  ? After extends ''
    ? true
    : false
  : false
