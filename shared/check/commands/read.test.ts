import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { commandTree, type CommandNode } from '#testing/command-tree.ts'
import { describeWithData } from '#testing/real-data.ts'
import { applyEdits, editsInFile } from './edit.ts'
import { FEWEST_ARGUMENTS } from './execute.ts'
import { logicalLines } from './lines.ts'
import { MESSAGE_AFTER, readCommands } from './read.ts'

const words = (source: string) =>
  readCommands(source).map(({ name, args }) => [name, ...args.map(({ text }) => text)])

const scraps = fc
  .array(
    fc.constantFrom(
      'execute ',
      'run ',
      'return ',
      'say ',
      'if score ',
      'a',
      ' ',
      '\n',
      '\r\n',
      '\\',
      '\\\n',
      '"',
      "'",
      '[',
      ']',
      '{',
      '}',
      '#',
      '$',
      '$(x)',
      '😀',
      '\t',
    ),
    { maxLength: 40 },
  )
  .map((parts) => parts.join(''))

describe('reading commands', () => {
  it.each([
    ['', []],
    ['# gamerule a b\n\n  \t', []],
    ['# a comment \\\nsay swallowed', []],
    [
      'give @a[name="a b", tag=c] stick[lore=["]", \'x y\']] 2',
      [['give', '@a[name="a b", tag=c]', 'stick[lore=["]", \'x y\']]', '2']],
    ],
    ["say it's execute run [gamerule", [['say', "it's execute run [gamerule"]]],
    ['msg @a run  this', [['msg', '@a', 'run  this']]],
    ['scoreboard players set [x it 1', [['scoreboard', 'players', 'set', '[x', 'it', '1']]],
    ['data get storage a:b c."d e"', [['data', 'get', 'storage', 'a:b', 'c."d e"']]],
    ['return run execute as @a run say hi', [['return'], ['execute', 'as', '@a'], ['say', 'hi']]],
    [
      'execute if score run run matches 1 run seed',
      [['execute', 'if', 'score', 'run', 'run', 'matches', '1'], ['seed']],
    ],
    ['$execute if block $(pos) air run seed', [['execute', 'if', 'block', '$(pos)', 'air'], ['seed']]],
    ['game\\\r\n   rule a \\\r\n  b', [['gamerule', 'a', 'b']]],
  ])('reads %j', (source, expected) => expect(words(source)).toEqual(expected))

  it('numbers a continued line by its first, whatever ends the lines', () => {
    expect(logicalLines('a\r\nb \\\rc\n\n$d').map(({ number, isMacro }) => [number, isMacro])).toEqual([
      [1, false],
      [2, false],
      [5, true],
    ])
  })

  it('groups the clauses of execute', () => {
    const [execute] = readCommands('execute positioned as @s store result score a b unless function c:d')
    expect(execute!.clauses.map(({ name, args }) => [name, args.length])).toEqual([
      ['positioned', 2],
      ['store', 4],
      ['unless', 2],
    ])
  })

  it('never throws, and every argument is the text at its span', () => {
    fc.assert(
      fc.property(fc.oneof(scraps, fc.string({ unit: 'binary' })), (source) => {
        for (const { args, line } of readCommands(source)) {
          for (const { text, start, end } of args) expect(line.text.slice(start, end)).toBe(text)
        }
      }),
      { numRuns: 500 },
    )
  })

  it.each(['[ ', '" [ ', 'return run ', 'execute as ', 'a\\\n'])(
    'gets through %j repeated 100,000 times',
    (piece) => {
      expect(readCommands(`${piece.repeat(100_000)}end`).length).toBeGreaterThan(0)
    },
  )
})

describe('editing a line', () => {
  const edit = (source: string, text: string) =>
    applyEdits(source, editsInFile(logicalLines(source)[0]!, text))

  it('keeps indentation, line ends and the places where it is continued', () => {
    const source = '# top\r\n  $execute as old \\\r\n\t at @s \\\r\n    run old  \r\nnext'
    expect(edit(source, 'execute as a_longer_one at @s run new')).toBe(
      '# top\r\n  $execute as a_longer_one \\\r\n\t at @s \\\r\n    run new  \r\nnext',
    )
  })

  it('does not end a file in a backslash when the line gets shorter', () => {
    expect(edit('say a \\\nb \\\nc', 'say a')).toBe('say \\\n\\\na')
  })

  it('always leaves a line that reads back as the new text', () => {
    const text = fc
      .array(fc.constantFrom('a', 'bc', 'd e', 'f  g', '😀'), { minLength: 1 })
      .map((parts) => parts.join(''))
    fc.assert(
      fc.property(fc.array(text, { minLength: 1, maxLength: 5 }), text, (pieces, wanted) => {
        const edited = edit(`${pieces.join(' \\\n  ')}\nlast`, wanted)
        expect(edited.isWellFormed()).toBe(true)
        expect(logicalLines(edited).map((line) => [line.text, line.number])).toEqual([
          [wanted, 1],
          ['last', pieces.length + 1],
        ])
      }),
    )
  })
})

describeWithData("the reader's tables against the game's command trees", () => {
  const WIDTHS: Record<string, number> = {
    'minecraft:block_pos': 3,
    'minecraft:vec3': 3,
    'minecraft:rotation': 2,
  }

  /** Every way to write one clause, with `run` for each argument. */
  function spellings(node: CommandNode, name: string): string[][] {
    const own = node.type === 'literal' ? [name] : Array<string>(WIDTHS[node.parser!] ?? 1).fill('run')
    const longer = Object.entries(node.children ?? {}).flatMap(([key, child]) => spellings(child, key))
    return [...(node.redirect ? [own] : []), ...longer.map((rest) => [...own, ...rest])]
  }

  it.each(['1.20.4', '1.21.11', '26.3'])(
    'never takes the real run of %s for an argument, and knows every clause',
    (version) => {
      const { run, ...clauses } = commandTree(version).children!.execute!.children!
      expect(run).toBeDefined()
      for (const [name, node] of Object.entries(clauses)) {
        expect(FEWEST_ARGUMENTS.has(name.replace('unless', 'if'))).toBe(true)
        for (const spelling of spellings(node, name)) {
          const line = `execute ${spelling.join(' ').replaceAll('run', 'x')} run seed`
          expect(words(line), line).toEqual([['execute', ...line.split(' ').slice(1, -2)], ['seed']])
        }
      }
    },
  )

  it('knows every command of 26.3 that ends in a message', () => {
    const commands = commandTree('26.3').children!
    const depth = (node: CommandNode): number =>
      node.parser === 'minecraft:message'
        ? -1
        : Math.min(...Object.values(node.children ?? {}).map((child) => depth(child) + 1))
    const found = Object.entries(commands).map(
      ([name, node]) => [name, depth(commands[node.redirect?.[0] ?? ''] ?? node)] as const,
    )
    expect(new Map(found.filter(([, before]) => before < Infinity))).toEqual(MESSAGE_AFTER)
  })
})
