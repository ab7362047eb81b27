#!/usr/bin/env node
import './node-version.js'

import(new URL('../dist/cli.js', import.meta.url).href).then(({ main }) => main(process.argv.slice(2)))
