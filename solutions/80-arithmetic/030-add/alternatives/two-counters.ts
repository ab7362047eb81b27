// One loop grows a first tuple to `A` and then a second to `B`, a mark at a time.
export type Add<A extends number, B extends number, Left extends unknown[] = [], Right extends unknown[] = []> =
  Left['length'] extends A
    ? Right['length'] extends B
      ? [...Left, ...Right]['length']
      : Add<A, B, Left, [...Right, 0]>
    : Add<A, B, [...Left, 0], Right>
