import fc from 'fast-check'
import { expect, it } from 'vitest'
import { isStrictJson } from '#shared/json/is-strict.ts'
import { parseJson } from '#shared/json/parse.ts'
import { mendText } from './mend-text.ts'
import { scansAsStrictJson } from './scan-json.ts'

const utf8 = new TextEncoder()
const PATH = 'data/a/recipe/b.json'
const SLIPS = [',', '//', '\n', '/* a */', '#', "'", '"', '}', ']', 'TRUE', 'name', '\\', "\\'", '\t']

/** JSON with a few slips put in at any place. */
const looseJson = fc
  .tuple(
    fc.array(fc.jsonValue({ maxDepth: 2 }), { maxLength: 3 }),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(...SLIPS)), { maxLength: 2 }),
  )
  .map(([value, slips]) =>
    slips.reduce(
      (text, [place, slip]) => {
        const at = place % (text.length + 1)
        return text.slice(0, at) + slip + text.slice(at)
      },
      JSON.stringify(value, null, 1),
    ),
  )

it('the scan calls all strict JSON plain', () => {
  fc.assert(fc.property(fc.json({ stringUnit: 'binary' }), (text) => scansAsStrictJson(utf8.encode(text))))
})

it('the scan passes over no file that could be mended', () => {
  const property = fc.property(looseJson, (text) => {
    const bytes = utf8.encode(text)
    if (mendText(PATH, bytes)) expect(scansAsStrictJson(bytes)).toBe(false)
  })
  fc.assert(property, { numRuns: 3000 })
})

it('the scan agrees with JSON.parse', () => {
  const tokens = [...'[]{},:"\\ \n\t-+.019eEuanx/é', 'true', 'null', '"a"', '"a":', '\\u00e', '\0']
  const noise = fc.array(fc.constantFrom(...tokens), { maxLength: 6 }).map((parts) => parts.join(''))
  const frames = fc.constantFrom('%', '[%]', '"%"', '[1%]', '[-%]', '{%}', '{"a":%}', '{"a":1%}')
  const framed = fc.tuple(frames, noise).map(([frame, text]) => frame.replace('%', text))
  const property = fc.property(fc.oneof(framed, framed, looseJson), (text) => {
    return scansAsStrictJson(utf8.encode(text)) === isStrictJson(text)
  })
  fc.assert(property, { numRuns: 20_000 })
})

it('mended JSON is strict, means the same, and needs no more mending', () => {
  const property = fc.property(looseJson, (text) => {
    const mended = mendText(PATH, utf8.encode(text))?.text
    if (mended === undefined) return
    expect(() => JSON.parse(mended)).not.toThrow()
    expect(parseJson(mended)).toEqual({ ...parseJson(text), quirks: [] })
    expect(mendText(PATH, utf8.encode(mended))).toBeUndefined()
  })
  fc.assert(property, { numRuns: 1000 })
})

it('mending any bytes a second time changes nothing', () => {
  const property = fc.property(
    fc.uint8Array(),
    fc.constantFrom(PATH, 'data/a/function/b.mcfunction'),
    (bytes, path) => {
      const once = mendText(path, bytes)?.text
      if (once !== undefined) expect(mendText(path, utf8.encode(once))).toBeUndefined()
    },
  )
  fc.assert(property, { numRuns: 3000 })
})

it.each([
  ['f.mcfunction', 'say_a_b\r\n__give @s stone\n$say_$(a)\n_', 'say a b\r\n  give @s stone\n$say $(a)\n '],
  ['f.mcfunction', 'say 10_km\n# a_b\nsay a \\\r\n  b_c', undefined],
  ['f.json', '{\n__"a":_"10_km"\n}', '{\n  "a": "10_km"\n}'],
  ['f.json', '{"a": "10_km"}', undefined],
])('no-break spaces in %s go only where the game could not read them (%#)', (name, text, expected) => {
  const pasted = (shown?: string) => shown?.replaceAll('_', '\u00a0')
  expect(mendText(`data/a/b/${name}`, utf8.encode(pasted(text)))?.text).toBe(pasted(expected))
})
