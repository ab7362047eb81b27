// `npm start`, in a checkout or a workspace. The rest is loaded after the check, since an old Node cannot parse it.
import './node-version.js'

import('./ready.js').then(({ start }) => start(process.argv.slice(2)))
