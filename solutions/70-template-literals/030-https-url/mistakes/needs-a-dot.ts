// The pattern asks for more than the scheme, and so turns away `https://localhost:8443`. Whatever
// follows the two slashes is free.
export type HttpsUrl = `https://${string}.${string}`
