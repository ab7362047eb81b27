// For generators whose challenge checks hex digits.

export const DIGITS = '0123456789abcdefABCDEF'
/** The neighbours of the digits, what a number may hold, and what changes case into hex digits. */
export const STRANGERS = 'gGhHxXOozZlI#?/:@`-+._ \n\tnéａ٣ﬀ🌱'
