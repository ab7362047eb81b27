// A conditional type on the last member distributes, and for `never` it runs no branch at all. That
// member goes whatever it is, so it needs no test.
export type Pop<T extends readonly unknown[]> = T extends readonly [...infer Front, infer Final]
  ? Final extends unknown
    ? Front
    : never
  : []
