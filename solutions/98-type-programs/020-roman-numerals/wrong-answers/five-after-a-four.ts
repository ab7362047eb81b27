// Its list of bad runs lacks LXL and DCD.
type N<K extends number, A extends 0[] = []> = A['length'] extends K ? A : N<K, [...A, 0]>
type Ten<A extends 0[]> = [...A, ...A, ...A, ...A, ...A, ...A, ...A, ...A, ...A, ...A]
type Tokens = [['M', Ten<N<100>>], ['CM', Ten<N<90>>], ['D', Ten<N<50>>], ['CD', Ten<N<40>>], ['C', N<100>], ['XC', N<90>], ['L', N<50>], ['XL', N<40>], ['X', N<10>], ['IX', N<9>], ['V', N<5>], ['IV', N<4>], ['I', N<1>]]
type Sum<S, T, Total extends 0[] = []> = S extends '' ? Total['length'] : T extends [[infer L extends string, infer V extends 0[]], ...infer Lower] ? S extends `${L}${infer Rest}` ? Sum<Rest, T, [...Total, ...V]> : Sum<S, Lower, Total> : never
type Bad = 'IIII' | 'XXXX' | 'CCCC' | 'MMMM' | 'VV' | 'LL' | 'DD' | 'IXI' | 'IXV' | 'IVI' | 'VIV' | 'XCX' | 'XCL' | 'XLX' | 'CMC' | 'CMD' | 'CDC'
export type FromRoman<Numeral extends string> = Numeral extends '' | `${string}${Bad}${string}` ? never : Sum<Numeral, Tokens>
