import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseJson } from './parse.ts'
import { cloneJson, formatJson, sameJson } from './value.ts'

function valueOf(text: string) {
  const parsed = parseJson(text)
  if (!parsed.ok) throw new Error(parsed.reason)
  return parsed.value
}

describe('parseJson', () => {
  it('agrees with JSON.parse on strict JSON, and notes no quirk', () => {
    fc.assert(
      fc.property(fc.json(), (text) => {
        expect(parseJson(text)).toMatchObject({ ok: true, quirks: [] })
        expect(JSON.parse(formatJson(valueOf(text)))).toEqual(JSON.parse(text))
      }),
    )
  })

  it('writes numbers back exactly as they were spelled', () => {
    const text = '[1.0,-0,1e3,0.10,9223372036854775807,-4172144997902289642,7]'
    expect(JSON.stringify(cloneJson(valueOf(text)))).toBe(text)
  })

  it.each([
    ['{\n// why\n"a": 1}', 'comment', 2],
    ['{"a": 1 # why\n}', 'comment', 1],
    ['/* why */ {"a": 1}', 'comment', 1],
    ["{'a': 1}", 'single-quotes', 1],
    ['{\r\na: 1}', 'bare-word', 2],
    ['{"a": 1,\n}', 'object-trailing-comma', 2],
    ['{"a": 1} }', 'text-after-root', 1],
  ])('reads %j and notes a %s', (text, kind, line) => {
    expect(parseJson(text)).toEqual({ ok: true, value: { a: 1 }, quirks: [{ kind, line }] })
  })

  it.each([
    ['[1,]', [1], 'array-trailing-comma'],
    ['"a\nb"', 'a\nb', 'raw-control-character'],
    ['"it\\\'s"', "it's", 'escaped-quote'],
    ['TRUE', true, 'keyword-case'],
  ])('reads %j as its author meant it', (text, value, kind) => {
    expect(parseJson(text)).toMatchObject({ value, quirks: [{ kind }] })
  })

  it('skips a byte-order mark and keeps the last of two equal keys', () => {
    expect(parseJson('\uFEFF{"a": 1, "a": 2}')).toEqual({ ok: true, value: { a: 2 }, quirks: [] })
  })

  it('takes __proto__ for a key like any other', () => {
    expect(JSON.stringify(cloneJson(valueOf('{"__proto__":{"a":1}}')))).toBe('{"__proto__":{"a":1}}')
  })

  it.each([
    ['  ', 'the file is empty', 1],
    ['{"a": 1\n"b": 2}', 'expected a comma or } but found "', 2],
    ['{"a": "b', 'expected a closing quote but the file ends', 1],
    ['['.repeat(513), 'it is nested over 512 deep', 1],
  ])('says why and where broken JSON fails (%#)', (text, reason, line) => {
    expect(parseJson(text)).toEqual({ ok: false, reason, line })
  })

  it('answers for any text, and what it reads can be written as strict JSON', () => {
    const pieces = fc.constantFrom(...'{}[],:"\'\\/*#\n u01.e-', 'true', '"a"')
    fc.assert(
      fc.property(fc.string({ unit: pieces, maxLength: 30 }), (text) => {
        const parsed = parseJson(text)
        if (parsed.ok) expect(sameJson(valueOf(formatJson(parsed.value)), parsed.value)).toBe(true)
        else expect(parsed.line).toBeGreaterThan(0)
      }),
      { numRuns: 3000 },
    )
  })
})

describe('sameJson', () => {
  it('sees through key order and the spelling of numbers', () => {
    expect(sameJson(valueOf('{"a":1.0,"b":[0.50]}'), valueOf('{"b":[0.5],"a":1}'))).toBe(true)
  })

  it('tells apart seeds that JavaScript would round to one number', () => {
    expect(sameJson(valueOf('9223372036854775807'), valueOf('9223372036854775806'))).toBe(false)
  })
})
