export type HttpsUrl = unknown
