import { readClauses, type Clause } from './execute.ts'
import { logicalLines, type LogicalLine } from './lines.ts'
import { splitArguments, type Argument, type Span } from './split.ts'

/** The span runs from the name to the last of `args`. */
export interface Command extends Span {
  readonly name: string
  /** After the name. Those of `execute` and `return` stop before `run`; a chat message is one argument. */
  readonly args: readonly Argument[]
  /** The same arguments in groups, for `execute`. Empty for other commands. */
  readonly clauses: readonly Clause[]
  readonly line: LogicalLine
  /** The `execute` or `return` that runs this command. */
  readonly outer?: Command
}

/** Commands that end in free text, with the number of arguments before it. */
export const MESSAGE_AFTER: ReadonlyMap<string, number> = new Map(
  Object.entries({ say: 0, me: 0, teammsg: 0, tm: 0, msg: 1, tell: 1, w: 1, kick: 1, ban: 1, 'ban-ip': 1 }),
)

/** Every command of a function in order, each `execute` or `return` followed by the command that it runs. Never throws. */
export function readCommands(source: string): Command[] {
  return logicalLines(source).flatMap(commandsOf)
}

export function commandsOf(line: LogicalLine): Command[] {
  const words = splitArguments(line.text)
  const commands: Command[] = []
  let at = 0
  for (let first = words[at]; first; first = words[at]) {
    const { clauses, end } = extentOf(first.text, words, at + 1, line.isMacro)
    const args = withMessageJoined(first.text, words.slice(at + 1, end), line)
    const span = { start: first.start, end: (args.at(-1) ?? first).end }
    commands.push({ name: first.text, args, clauses, line, outer: commands.at(-1), ...span })
    at = end + 1
  }
  return commands
}

/** Whether part of the argument is filled in only when the function is called. */
export function hasMacro(command: Command, argument: Argument | undefined): boolean {
  return command.line.isMacro && argument !== undefined && argument.text.includes('$(')
}

function extentOf(
  name: string,
  words: readonly Argument[],
  from: number,
  isMacro: boolean,
): ReturnType<typeof readClauses> {
  if (name === 'execute') return readClauses(words, from, isMacro)
  return { clauses: [], end: name === 'return' && words[from]?.text === 'run' ? from : words.length }
}

function withMessageJoined(name: string, args: Argument[], { text }: LogicalLine): Argument[] {
  const before = MESSAGE_AFTER.get(name) ?? args.length
  const start = args[before]?.start
  if (start === undefined) return args
  return [...args.slice(0, before), { text: text.slice(start), start, end: text.length }]
}
