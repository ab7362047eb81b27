// What Wine cannot do, and the tests that need it, by their names. They all run on Windows itself.
import { beforeEach } from 'vitest'

const SKIPS = [
  ['Wine 8 cannot make links or junctions', /reached through a link|leaves what a link leads to/],
  ["Wine 8's tasklist does not give a process's memory", /hits the memory limit|past the memory limit only/],
  ["Under Wine 8, one program's append can overwrite another's", /programs that write at once/],
]

beforeEach(({ task, skip }) => {
  for (const [reason, names] of SKIPS) skip(names.test(task.name), reason)
})
