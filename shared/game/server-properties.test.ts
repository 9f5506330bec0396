import { parse } from 'dot-properties'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { resourcePackLines } from './server-properties.ts'

test('an ordinary address is written as it is', () => {
  expect(
    resourcePackLines({ address: ' https://example.com/a.zip?dl=1 ', sha1: 'abc', required: true }),
  ).toBe('resource-pack=https://example.com/a.zip?dl=1\nresource-pack-sha1=abc\nrequire-resource-pack=true')
})

test('no address can add a setting', () => {
  const address = fc.string({
    unit: fc.constantFrom('a', '\n', '\r', '\\', '=', ':', '#', 'é', 'online-mode=false'),
  })
  fc.assert(
    fc.property(address, (text) => {
      expect(parse(resourcePackLines({ address: text, sha1: 'abc', required: false }))).toEqual({
        'resource-pack': text.trim(),
        'resource-pack-sha1': 'abc',
        'require-resource-pack': 'false',
      })
    }),
  )
})
