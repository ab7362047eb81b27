// A hole before the scheme lets any text come first, so an `http://` address that mentions
// `https://` later gets through. The fixed text has to open the pattern.
export type HttpsUrl = `${string}https://${string}`
