import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatNumber } from './words.ts'

test('a number is written as English writes it', () => {
  const amounts = fc.oneof(fc.nat(2000), fc.maxSafeInteger(), fc.double({ min: 0 }))
  fc.assert(fc.property(amounts, (amount) => formatNumber(amount) === amount.toLocaleString('en')))
  expect(formatNumber(1234567)).toBe('1,234,567')
})
