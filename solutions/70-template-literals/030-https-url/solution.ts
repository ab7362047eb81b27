export type HttpsUrl = `https://${string}`
