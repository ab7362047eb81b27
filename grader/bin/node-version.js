// Ends the process on a Node that is older than package.json allows. It is written so that Node 12 can run it.
import { createRequire } from 'node:module'

/** @type {string} */
const range = createRequire(import.meta.url)('../../package.json').engines.node

export const leastNode = range.replace('>=', '')

/** @type {(version: string) => number} */
const rankOf = (version) => version.split('.', 2).reduce((rank, part) => rank * 1000 + Number(part), 0)

if (rankOf(process.versions.node) < rankOf(leastNode)) {
  console.error(`typedrill: Node ${leastNode} or newer is needed, and this is ${process.version}.`)
  process.exit(2)
}
