export type FromBinary<Bits extends string> = unknown
