// Installs and builds what is out of date. npm's own `prepare` step passes `--prepare`.
import './node-version.js'

import('./ready.js').then(({ ensureReady }) => ensureReady({ isPreparing: process.argv.includes('--prepare') }))
