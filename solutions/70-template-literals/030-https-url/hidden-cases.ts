import type { HttpsUrl } from './template'

declare const mast: string

// case: accepts a fragment and capitals after the scheme
const chart: HttpsUrl = 'https://Charts.example/Rain#March'

// case: accepts an address whose end is only known at run time
const built: HttpsUrl = `https://masts.example/${mast}`

// @ts-expect-error refuses another scheme
const socket: HttpsUrl = 'wss://masts.example'

// @ts-expect-error refuses a leading space
const padded: HttpsUrl = ' https://masts.example'

// @ts-expect-error refuses a host that merely begins with https
const lookalike: HttpsUrl = 'https.example'

// @ts-expect-error refuses a scheme with a letter too many
const stutter: HttpsUrl = 'httpss://masts.example'
