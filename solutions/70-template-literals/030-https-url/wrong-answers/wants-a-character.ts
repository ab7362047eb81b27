// Two placeholders ask for at least one character after the scheme.
type Address<Scheme extends string> = `${Scheme}://${string}${any}`
export type HttpsUrl = Address<'https'>
