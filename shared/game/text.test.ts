import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import type { Json } from '#shared/json/value.ts'
import { plainText, textSpans } from './text.ts'

describe('textSpans', () => {
  it('follows § codes: a colour ends bold, and §r resets', () => {
    expect(textSpans('§lBig §6gold§r plain')).toEqual([
      { text: 'Big ', bold: true },
      { text: 'gold', color: '#ffaa00' },
      { text: ' plain' },
    ])
  })

  it("hands a list's first style down to the rest", () => {
    expect(
      textSpans([{ text: 'a', color: 'red' }, 'b', { text: 'c', color: '#010203' }]).map(
        (span) => span.color,
      ),
    ).toEqual(['#ff5555', '#ff5555', '#010203'])
  })

  it('fills a translation with its values, or falls back', () => {
    const component = { translate: 'k', fallback: '%2$s of %s, 100%%', with: ['Sky', { text: 'Axe' }] }
    expect(plainText(component)).toBe('Axe of Sky, 100%')
    expect(plainText(component, () => '%s!')).toBe('Sky!')
  })

  it('lets no other text through as a colour', () => {
    expect(textSpans({ text: 'a', color: 'url(x)' })).toEqual([{ text: 'a' }])
  })

  it('stays small on a translation that repeats itself at every level', () => {
    let component: Json = 'x'
    for (let level = 0; level < 100; level++) component = { translate: '%1$s%1$s', with: [component] }
    expect(plainText(component)).toBe('xx')
  })

  it('gives text without codes for any JSON', () => {
    fc.assert(fc.property(fc.jsonValue(), (value) => !plainText(value as Json).includes('§')))
  })
})
