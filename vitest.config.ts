import { defineConfig } from 'vitest/config'

// The timeouts only end a test that hangs. Speed is for the benchmark to show.
const timeouts = { testTimeout: 300_000, hookTimeout: 300_000 }
const slow = 'grader/test/**/*.slow.test.ts'

export default defineConfig({
  test: {
    maxWorkers: '100%',
    globalSetup: 'grader/test/support/no-cache.ts',
    projects: [
      { test: { name: 'quick', include: ['grader/test/**/*.test.ts'], exclude: [slow], ...timeouts } },
      { test: { name: 'slow', include: [slow], testTimeout: 1_800_000, hookTimeout: 1_800_000 } },
    ],
  },
})
