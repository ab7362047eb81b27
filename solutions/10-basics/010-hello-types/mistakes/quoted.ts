// With quotation marks, this is the type of a string. The answer is a number.
export type Answer = '42'
