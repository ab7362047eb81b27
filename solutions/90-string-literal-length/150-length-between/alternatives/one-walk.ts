// One walk, with a flag for having passed `Min`. It stops as soon as it would go past `Max`.
export type LengthBetween<
  S extends string,
  Min extends number,
  Max extends number,
  Seen extends 0[] = [],
  PassedMin extends boolean = false,
> = S extends `${infer _First}${infer Rest}`
  ? Seen['length'] extends Max
    ? false
    : LengthBetween<Rest, Min, Max, [...Seen, 0], Seen['length'] extends Min ? true : PassedMin>
  : Seen['length'] extends Min
    ? true
    : PassedMin
