// Beginning with `https` is not enough. The colon and both slashes belong to the fixed text.
export type HttpsUrl = `https${string}`
