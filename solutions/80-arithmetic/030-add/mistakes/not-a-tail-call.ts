// Small sums work and large ones are too deep. A recursive call inside a spread runs out at about 50
// steps: build each tuple in an accumulator, so that the call is the whole of its branch.
type Count<N extends number, Seen extends unknown[] = []> = Seen['length'] extends N ? [] : [0, ...Count<N, [...Seen, 0]>]

export type Add<A extends number, B extends number> = [...Count<A>, ...Count<B>]['length']
