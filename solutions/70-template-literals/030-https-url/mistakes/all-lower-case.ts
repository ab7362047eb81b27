// Only the scheme has to be in lower case, and as fixed text it already is. What follows may have
// capitals.
export type HttpsUrl = `https://${Lowercase<string>}`
