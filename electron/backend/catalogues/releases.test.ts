import fc from 'fast-check'
import { expect, it } from 'vitest'
import type { Edition } from './catalogue.ts'
import { isNewer } from './releases.ts'

const edition = (version: string, published?: number): Edition => ({
  project: published ? 'modrinth:a' : 'smithed:a',
  releaseId: version,
  version,
  channel: 'release',
  published,
})

it.each([
  ['2.0.10', '2.0.9', true],
  ['1.21.4-2.1', '1.21.5-2.0', true],
  ['1.21.5-1.9', '1.21.4-2.0', false],
  ['v1.9+mc1.21.4', 'v2.0+mc1.21', false],
  ['1.19.5', '2.0', false],
  ['12', '9', true],
  ['Winter', 'Autumn', true],
  ['1.0.0', '1.0.0-beta.2', true],
])('on Modrinth, %s published after %s is newer: %s', (later, earlier, expected) => {
  expect(isNewer(edition(later, 2), edition(earlier, 1))).toBe(expected)
  expect(isNewer(edition(earlier, 1), edition(later, 2))).toBe(false)
})

it.each([
  ['1.10.0', '1.9.0'],
  ['v2', '1.9.9'],
  ['1.0.0', '1.0.0-rc.1'],
])('on Smithed, %s is newer than %s', (newer, older) => {
  expect(isNewer(edition(newer), edition(older))).toBe(true)
})

it('no two releases are each newer than the other', () => {
  const any = fc.tuple(fc.stringMatching(/^v?[\d.]{1,7}(-[a-z1]{1,3})?$/), fc.integer({ min: 1, max: 3 }))
  fc.assert(
    fc.property(
      any,
      any,
      (a, b) => !(isNewer(edition(...a), edition(...b)) && isNewer(edition(...b), edition(...a))),
    ),
  )
})
