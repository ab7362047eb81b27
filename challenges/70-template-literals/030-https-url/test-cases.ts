import type { HttpsUrl } from './template'

declare const typedIn: string
declare const saved: HttpsUrl

// case: accepts a secure address
const host: HttpsUrl = 'https://readings.example'

// case: accepts a path and a query
const withQuery: HttpsUrl = 'https://readings.example/v2/wind?unit=knots'

// case: accepts a host with no dot
const local: HttpsUrl = 'https://localhost:8443'

// case: accepts capitals after the scheme
const mixed: HttpsUrl = 'https://readings.example/Stations/Lerwick'

// case: can be used as a string
const logged: string = saved

// @ts-expect-error refuses http
const exposed: HttpsUrl = 'http://readings.example'

// @ts-expect-error refuses https without the colon and both slashes
const oneSlash: HttpsUrl = 'https:/readings.example'

// @ts-expect-error refuses an address with https:// further in
const redirect: HttpsUrl = 'http://relay.example/?to=https://readings.example'

// @ts-expect-error refuses a scheme in capitals
const shouted: HttpsUrl = 'HTTPS://readings.example'

// @ts-expect-error refuses plain string
const unchecked: HttpsUrl = typedIn

// @ts-expect-error refuses a scheme that only begins with https
const tunnelled: HttpsUrl = 'https+ssh://readings.example'
