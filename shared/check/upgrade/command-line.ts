import { applyEdits, type Edit } from '#shared/check/commands/edit.ts'
import type { LogicalLine } from '#shared/check/commands/lines.ts'
import { commandsOf, hasMacro, type Command } from '#shared/check/commands/read.ts'
import { withMacrosHidden } from './macros.ts'
import { ignored, softened, type Note } from './note.ts'
import type { Place } from './run.ts'
import { slotsOf, type Slot } from './slots.ts'
import type { Step } from './step.ts'
import type { Upgrader } from './syntaxes.ts'
import type { Listener } from './visit.ts'
import { walk } from './walk.ts'

export interface Remark {
  readonly step: Step
  readonly note: Note
}

export interface UpgradedLine {
  readonly text: string
  readonly changed: readonly Remark[]
  readonly left: readonly Remark[]
}

const UNREADABLE = ignored(
  'This command is in an old form, and a macro fills in too much of it for a safe repair.',
)

export function upgradeLine(line: LogicalLine, place: Place): UpgradedLine {
  const changed: Remark[] = []
  const left: Remark[] = []
  const { pack, steps } = place.run
  let commands = commandsOf(line)
  let text = line.text
  for (const step of steps) {
    if (!step.command || !step.hint?.test(text)) continue
    const age = pack.age(place.path, step.since)
    const edits: Edit[] = []
    for (const command of commands) {
      step.command(command, {
        pack,
        resource: place.resource,
        age,
        leave: (note) => left.push({ step, note }),
        edit(note, ...made) {
          changed.push({ step, note })
          edits.push(...made)
        },
      })
    }
    if (edits.length === 0) continue
    text = applyEdits(text, edits)
    commands = text.startsWith('#') ? [] : commandsOf({ ...line, text })
  }
  const edits = commands.flatMap((command) =>
    slotsOf(command, pack.game).map((slot) => upgradeSlot(command, slot, place, changed, left)),
  )
  return { text: applyEdits(text, edits), changed: distinct(changed), left: distinct(left) }
}

function upgradeSlot(
  command: Command,
  { argument, syntax }: Slot,
  place: Place,
  changed: Remark[],
  left: Remark[],
): Edit {
  if (!place.run.mayBeOld(argument.text)) return argument
  const made: Remark[] = []
  const weighed = (note: Note): Note =>
    command.name === 'data' && !argument.text.startsWith('@') ? softened(note) : note
  const listener: Listener = {
    changed: (step, note) => made.push({ step, note: weighed(note) }),
    left: (step, note) => left.push({ step, note: weighed(note) }),
    command: (inner) => left.push(...remarksOnInnerCommand(inner, place)),
  }
  const upgrader: Upgrader = {
    game: place.run.pack.game,
    value: (value, shape) => walk(value, shape, place, listener),
  }
  const upgrade = (text: string): string | undefined => syntax(text, upgrader)
  const text = hasMacro(command, argument) ? withMacrosHidden(argument.text, upgrade) : upgrade(argument.text)
  if (text === undefined && hasMacro(command, argument)) {
    const telling = place.run.steps.filter(({ telltale }) => telltale?.test(argument.text))
    left.push(...telling.map((step) => ({ step, note: UNREADABLE })))
  }
  if (text === undefined || text === argument.text || made.length === 0) return argument
  changed.push(...made)
  return { ...argument, text }
}

const INNER = ignored(
  'A button, sign or command block here runs a command in an old form. Text is never rewritten.',
)

/** Commands inside text and NBT are never changed, but their owner should hear of them. */
export function remarksOnInnerCommand(written: string, place: Place): Remark[] {
  const text = written.replace(/^\//, '')
  if (!place.run.mayBeOld(text)) return []
  const { changed, left } = upgradeLine({ text, number: 1, isMacro: false, pieces: [] }, place)
  return distinct([...changed, ...left].map(({ step }) => ({ step, note: INNER })))
}

function distinct(remarks: readonly Remark[]): Remark[] {
  return [...new Map(remarks.map((remark) => [`${remark.step.id} ${remark.note.message}`, remark])).values()]
}
