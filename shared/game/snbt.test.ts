import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { cloneJson, sameJson, type Json } from '#shared/json/value.ts'
import { formatSnbt, quoteSnbt } from './snbt-write.ts'
import { parseSnbt, readSnbt } from './snbt.ts'
import { release } from './versions.ts'

const OLD = release('1.21.4')
const NEW = release('1.21.5')

describe('reading SNBT', () => {
  it.each([
    ['{ a : 1b , "b c" : [ 1s , 2l , ] , }', '{a:1b,"b c":[1s,2L]}'],
    ['[1.5, .5f, 2., 1e3, 3d]', '[1.5d,0.5f,2d,1000d,3d]'],
    ['[0xff, 0b101, 0b, 1_000, 240ub, -16sb, 0x11ub]', '[255,5,0b,1000,-16b,-16b,17b]'],
    ['[9223372036854775807L, 300b, 007, 1.2.3]', '[9223372036854775807L,"300b","007","1.2.3"]'],
    ['[[I; 1, 2], [B;1b], [L;], [I]]', '[[I;1,2],[B;1b],[L;],["I"]]'],
    ['[TRUE, false, bool(2), bool(0.0)]', '[true,false,true,false]'],
    ['uuid("0-0-0-1-ffffffff")', '[I;0,0,65536,-1]'],
    [String.raw`'\x41\u0042\U0001F600\s\'\n'`, String.raw`"AB😀 '\n"`],
    ['{__proto__:1}', '{__proto__:1}'],
  ])('reads %s', (text, written) => {
    expect(formatSnbt(cloneJson(parseSnbt(text)!), NEW)).toBe(written)
  })

  it.each(['', '{a}', '{a:1', '[1 2]', '[,]', '"a', '"\\q"', '"\\UFFFFFFFF"', 'uuid(1)', '$(x)'])(
    'gives a reason for %j',
    (text) => expect(readSnbt(text)).toMatchObject({ ok: false, reason: expect.any(String) }),
  )

  it('starts at an offset and says where the value ends', () => {
    expect(readSnbt('run {a:"}"} 5', 4)).toEqual({ ok: true, value: { a: '}' }, end: 11 })
  })

  it.each(['[', '{a:', 'bool('])('refuses endless nesting of %s', (opener) => {
    expect(readSnbt(opener.repeat(100_000))).toMatchObject({ reason: 'it is nested over 512 deep' })
  })

  it('never throws', () => {
    const piece = fc.constantFrom(...'{}[]():,;"\'\\ 01xb_.e-uIU', 'bool(', 'uuid(', '0x', '0b')
    fc.assert(
      fc.property(fc.array(piece), (pieces) => typeof readSnbt(pieces.join('')).ok === 'boolean'),
      { numRuns: 2000 },
    )
  })
})

describe('writing SNBT', () => {
  it('reads back what it wrote, on one line and with no macro in it', () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('$(a)', '"\'\\', '\r\n'))
    const { value } = fc.letrec<{ value: Json }>((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        text,
        fc.boolean(),
        fc.double({ noNaN: true, noDefaultInfinity: true }).filter((number) => !Object.is(number, -0)),
        fc.array(tie('value'), { maxLength: 4 }),
        fc.dictionary(text, tie('value'), { maxKeys: 4 }),
      ),
    }))
    fc.assert(
      fc.property(value, (original) => {
        const written = formatSnbt(original, NEW)
        expect(written).not.toMatch(/[\r\n]|\$\(/)
        expect(sameJson(parseSnbt(written)!, original)).toBe(true)
      }),
    )
  })

  it('uses only the escapes that older versions have', () => {
    expect(quoteSnbt('a\n"b\'\\', OLD)).toBe(String.raw`"a \"b'\\"`)
  })

  it('gives a JSON list of numbers one type, and leaves out null', () => {
    expect(formatSnbt({ a: [1, 0.5], b: null, c: 2 ** 40 }, OLD)).toBe('{a:[1d,0.5d],c:1099511627776L}')
  })
})
