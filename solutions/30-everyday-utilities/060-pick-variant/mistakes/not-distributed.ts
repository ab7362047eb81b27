// This works only when every member matches. `U['kind'] extends …` asks about all the kinds at once: a
// conditional type visits members one by one only when `U` stands alone before `extends`.
export type Variant<U extends { kind: string }, Kind extends U['kind']> = U['kind'] extends Kind ? U : never
