// The words are compared position by position, so one missing letter makes all the later ones wrong. At a
// difference, try an insertion and a deletion as well, and take the cheapest.
type Min<X extends 0[], Y extends 0[]> = X extends [...Y, ...0[]] ? Y : X

type FirstRow<B, Last extends 0[] = [], Done extends 0[][] = []> = B extends `${infer _Letter}${infer Rest}`
  ? FirstRow<Rest, [...Last, 0], [...Done, Last]>
  : [...Done, Last]

// `Left` is the cell that was made last, and `Row` starts with the cell above it.
type NextRow<Row, Letter, B, Left extends 0[], Done extends 0[][] = []> =
  [Row, B] extends [[infer Diagonal extends 0[], ...infer Ahead extends 0[][]], `${infer Other}${infer Rest}`]
    ? NextRow<Ahead, Letter, Rest, Letter extends Other ? Diagonal : [...Diagonal, 0], [...Done, Left]>
    : [...Done, Left]

type LastRow<A, B, Row extends 0[][]> = A extends `${infer Letter}${infer Rest}`
  ? LastRow<Rest, B, NextRow<Row, Letter, B, [...Row[0], 0]>>
  : Row

export type EditDistance<A extends string, B extends string> =
  LastRow<A, B, FirstRow<B>> extends [...unknown[], infer Corner extends 0[]] ? Corner['length'] : never
