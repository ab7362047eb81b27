import { expect, test } from 'vitest'
import { verifySuite } from '../../src/authoring/verify.ts'
import { course } from '../support/files.ts'

test('every challenge of the course is sound', async () => {
  // The time limit is for learners' answers. Here other tests share the machine.
  const { checked, flaws } = await verifySuite(course, { timeout: 120 })
  expect(flaws).toEqual([])
  expect(checked).toBeGreaterThanOrEqual(216)
})
