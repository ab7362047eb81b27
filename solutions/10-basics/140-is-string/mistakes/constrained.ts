// Types that are not strings are refused, when they should give `false`. A constraint turns them
// away before the test can answer.
export type IsString<T extends string> = T extends string ? true : false
