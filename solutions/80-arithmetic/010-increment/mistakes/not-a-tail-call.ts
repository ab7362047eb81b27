// Small numbers work and large ones are too deep. A recursive call inside a spread has to wait for its
// result, and only about 50 may wait. Carry the tuple in a type parameter and return it at the end.
type Count<N extends number, Seen extends unknown[] = []> = Seen['length'] extends N ? [] : [0, ...Count<N, [...Seen, 0]>]

export type Increment<N extends number> = [...Count<N>, 0]['length']
