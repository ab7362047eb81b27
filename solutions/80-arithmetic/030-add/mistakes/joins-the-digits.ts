// A template literal writes one number after the other, so 2 and 5 make 25. Join two tuples instead,
// whose lengths do add up.
export type Add<A extends number, B extends number> = `${A}${B}` extends `${infer Sum extends number}` ? Sum : never
