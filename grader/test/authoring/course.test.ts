import { expect, test } from 'vitest'
import { verifySuite } from '../../src/authoring/verify.ts'
import { course } from '../support/files.ts'

test('every challenge of the course is sound', async () => {
  const { checked, flaws } = await verifySuite(course, {})
  expect(flaws).toEqual([])
  expect(checked).toBeGreaterThanOrEqual(216)
})
