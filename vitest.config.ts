import { defineConfig } from 'vitest/config'
import { isWine } from './grader/test/support/system.ts'

// The timeouts only end a test that hangs. Speed is for the benchmark to show.
const timeouts = { testTimeout: 300_000, hookTimeout: 300_000 }
const longTimeouts = { testTimeout: 1_800_000, hookTimeout: 1_800_000 }
const slow = 'grader/test/**/*.slow.test.ts'
const webkit = 'grader/test/web/site/webkit.test.ts'
const tags = [{ name: 'main', description: 'A main way through the site, which Firefox runs too.' }]
// Under Wine, Vitest's forked workers do not start. Threads do, but two of them can hang while both start programs.
const wine = isWine ? { pool: 'threads', setupFiles: ['grader/test/support/wine-skips.ts'] } : {}

export default defineConfig({
  test: {
    maxWorkers: isWine ? 1 : '100%',
    globalSetup: 'grader/test/support/no-cache.ts',
    tags,
    projects: [
      { test: { name: 'quick', include: ['grader/test/**/*.test.ts'], exclude: [slow, webkit], ...wine, ...timeouts } },
      { test: { name: 'slow', include: [slow], ...longTimeouts } },
      {
        test: {
          name: 'firefox',
          include: ['grader/test/web/site/{page,typing,work}.slow.test.ts'],
          env: { TEST_BROWSER: 'firefox' },
          ...longTimeouts,
        },
      },
      { test: { name: 'webkit', include: [webkit], ...longTimeouts } },
    ],
  },
})
